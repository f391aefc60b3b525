"""Settings, finding the packs, running their rules, and waivers."""
