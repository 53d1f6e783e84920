"""From bytes to text: compression, encodings and line ends."""
