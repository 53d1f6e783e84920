"""Work in other processes, which can be ended on time and never outlive their parent."""
