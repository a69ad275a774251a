#!/bin/sh
# Run a command on this checkout inside a fresh Debian release: debian_root.sh SUITE [COMMAND...]
# The root is built once, from this machine's own apt source, and kept under $ROOTS. Needs root.
set -eu

suite=${1:?usage: debian_root.sh bookworm|trixie|testing [COMMAND...]}
shift
[ $# -gt 0 ] || set -- make test
project=$(cd "$(dirname "$0")/.." && pwd)
root=${ROOTS:-/var/tmp/gravity-workflow-roots}/$suite

if [ ! -e "$root/.ready" ]; then
  command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
  # shellcheck disable=SC2016
  mirror=$(apt-get indextargets --format '$(LABEL) $(REPO_URI)' | awk '$1 == "Debian" {print $2; exit}')
  [ -n "$mirror" ] || { echo "No Debian source is known to apt. Run apt-get update first." >&2; exit 1; }
  mkdir -p "$root"
  debootstrap --variant=minbase --include=ca-certificates,make "$suite" "$root" "$mirror"
  # The root reaches packages the way this machine does.
  for file in /etc/hosts /etc/resolv.conf /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp -L "$file" "$root$file"
  done
  [ ! -d /usr/local/share/ca-certificates ] || cp -rL /usr/local/share/ca-certificates "$root/usr/local/share/"
  apt-config dump | grep -E '^Acquire::(Check-|https?::Proxy)' > "$root/etc/apt/apt.conf.d/90host" || true
  touch "$root/.ready"
fi

# The mounts live in a private namespace, so none outlives the command.
mkdir -p "$root/src/project" "$root/src/shared"
# shellcheck disable=SC2016
exec unshare --mount sh -euc '
  root=$1 project=$2
  shift 2
  mount -t proc proc "$root/proc"
  mount --rbind /dev "$root/dev"
  mount --bind "$project" "$root/src/project"
  [ ! -d "$project/../shared" ] || mount --bind "$project/../shared" "$root/src/shared"
  exec chroot "$root" env -i -C /src/project HOME=/root LANG=C.UTF-8 CI="${CI:-}" \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin VENV=/opt/venv BUILD=/tmp/build "$@"
' sh "$root" "$project" "$@"
