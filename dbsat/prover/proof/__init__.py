"""From a core to a short proof."""
