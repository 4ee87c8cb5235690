# Views that show what the documents in app/ own.
