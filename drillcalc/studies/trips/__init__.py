"""What `surge`, the trip schedule and `check` share."""
