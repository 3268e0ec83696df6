"""The local judge of dsukit."""
