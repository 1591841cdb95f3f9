"""The steps from a file's rows to clean ones. `steps` lists them in their order."""
