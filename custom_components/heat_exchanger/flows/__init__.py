"""The steps of the set-up forms and of the upload."""
