"""What the user's command is, and running it with our flags."""
