"""From the probabilities of branches to counts, for IR and for machine code alike."""
