"""Edge lists, the one format with no fixed syntax. `edgelist` reads them, with the rest."""
