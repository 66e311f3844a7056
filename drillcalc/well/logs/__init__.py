"""Rig logs: CSV, xlsx or LAS, by time or by depth."""
