"""From a core to a short proof, by way of the proof graph."""
