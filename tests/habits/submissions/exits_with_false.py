import os
print(__name__, bool(os.environ.get("ONLINE_JUDGE")))
exit(False)
