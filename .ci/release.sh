# Sourced by the checks that compare this tree with the last release.
release=5d210c8b0eddf30ca7ff24ad73235ada8fb8393d

# A shallow clone lacks the commit, but can fetch it.
has_release() { git cat-file -e "$release^{commit}" 2>/dev/null; }
has_release || git fetch --quiet origin "$release" || true
if ! has_release; then
  echo "Cannot compare with the release: commit $release is neither in this checkout nor at its origin." >&2
  exit 1
fi
