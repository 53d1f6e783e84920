"""Section 5: the structure of an instance, and the discharging ledger."""
