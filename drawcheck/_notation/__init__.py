"""Text to value: sizes, angles, frames, threads, roughness, gear tables, general tolerances."""
