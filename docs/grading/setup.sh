#!/usr/bin/env bash
# Runs once, when the image is built. It installs the funarg-VERSION.tgz that lies beside it in the zip.
set -euo pipefail
prefix=${PREFIX:-/usr/local}
home=$prefix/lib/funarg
mkdir -p "$home" "$prefix/bin"
tar -xzf "${AUTOGRADER:-/autograder}"/source/funarg-*.tgz -C "$home" --strip-components=1

node=$(command -v node || true)
# Ubuntu 22.04's own Node.js is too old. This one is for funarg alone, and is not put on PATH.
if [[ -z $node ]] || ! "$node" -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)'; then
  version=v20.18.0
  release=node-$version-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  curl -fsSL --retry 3 "${NODE_MIRROR:-https://nodejs.org/dist}/$version/$release.tar.gz" |
    tar -xz -C "$home" --strip-components=2 "$release/bin/node"
  node=$home/node
fi
printf '#!/usr/bin/env bash\nexec %q %q "$@"\n' "$node" "$home/funarg.js" >"$prefix/bin/funarg"
chmod +x "$prefix/bin/funarg"
"$prefix/bin/funarg" --version
