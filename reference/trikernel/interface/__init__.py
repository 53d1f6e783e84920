"""What a person touches. It takes the names off a graph's vertices, and puts them back."""
