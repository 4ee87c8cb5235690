# The IDE.
