# shellcheck shell=bash
# The Debian packages that each script needs, and a function that installs the missing ones.
# shellcheck disable=SC2034  # the lists are used by the scripts that source this file

BUILD_PACKAGES=(
  g++ binutils cmake ninja-build pkg-config
  libyaml-cpp-dev librapidcheck-dev libcli11-dev libfmt-dev nlohmann-json3-dev libpugixml-dev
  libarchive-dev libcsv-dev libseccomp-dev libkainjow-mustache-dev nettle-dev libutf8proc-dev tzdata
  libcmark-dev
)
# For scripts/package, whose products are tested too.
STATIC_PACKAGES=(liblzma-dev libzstd-dev libbz2-dev zlib1g-dev)
DEB_PACKAGES=(dpkg-dev file)
TEST_BUILD_PACKAGES=("${STATIC_PACKAGES[@]}" "${DEB_PACKAGES[@]}" libgtest-dev libgmock-dev)
TEST_PACKAGES=(
  python3-junitparser unzip make curl clang libclang-rt-dev python3 default-jdk-headless git mypy
  chromium fonts-dejavu-core libxml2-utils
  slurmctld slurmd slurm-client munge iproute2
  texlive-latex-base texlive-luatex fonts-droid-fallback lmodern poppler-utils
)
LINT_PACKAGES=(clang-format clang-tidy shellcheck python3-pyflakes mypy)

install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so it is assumed that these are installed: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    --no-install-recommends -o Dpkg::Use-Pty=0 "${missing[@]}" >/dev/null
  # Under systemd these have just been started as services. The tests run copies of their own.
  for package in "${missing[@]}"; do
    [[ -d /run/systemd/system && $package =~ ^(slurmctld|slurmd|munge)$ ]] || continue
    "${as_root[@]}" systemctl disable --quiet --now "$package"
  done
}
