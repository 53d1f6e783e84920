"""Running a candidate: its process, the conversation, and what follows a fault."""
