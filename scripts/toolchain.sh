# Finds or installs the tools that build.sh needs, and names those that it cannot install.

target=${CARGO_TARGET_DIR:-target}
[ ! -d "$HOME/.cargo/bin" ] || PATH=$PATH:$HOME/.cargo/bin

has() { command -v "$1" >/dev/null 2>&1; }

missing() {
  echo "build.sh: $1" >&2
  exit 1
}

# Installs Debian packages. Fails where there is no apt, or no way to become root.
apt_install() {
  has apt-get || return 1
  local run=(env DEBIAN_FRONTEND=noninteractive)
  if [ "$(id -u)" -ne 0 ]; then
    has sudo || return 1
    run=(sudo "${run[@]}")
  fi
  echo "Installing with apt: $*" >&2
  # Debian's Rust packages conflict with each other, so never let apt remove one to make room.
  "${run[@]}" apt-get update -qq && "${run[@]}" apt-get install -y -qq --no-remove --no-install-recommends "$@" >&2
}

need_rust() {
  has cargo || missing "Rust 1.88 or later is needed: install it from https://rustup.rs"
  has cc || apt_install gcc libc6-dev ||
    missing "a C linker is needed: install gcc, or on macOS run xcode-select --install"
}

need_node() {
  { has node && has npm && [ "$(node -p 'process.versions.node.split(".")[0]')" -ge 20 ]; } ||
    missing "Node.js 20 or later is needed, with npm: install it from https://nodejs.org"
  # npm writes this file last, so it is newer than the lock file unless that has changed.
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    echo "Installing the npm packages" >&2
    npm ci --include=dev --ignore-scripts --no-audit --no-fund
  fi
}

need_linters() {
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy ||
    missing "rustfmt and clippy are needed: rustup component add rustfmt clippy"
}

has_browser() { npx tsx scripts/browsers.ts "$1" >/dev/null 2>&1; }

has_webkit() { has WebKitWebDriver && has xvfb-run && has xauth && has_browser webkit; }

need_browsers() {
  need_node
  has_browser chromium || { apt_install chromium fonts-dejavu-core && has_browser chromium; } ||
    missing "Chromium or Chrome is needed: install it, or set CHROMIUM to its path"
  has_browser firefox || { apt_install firefox-esr && has_browser firefox; } ||
    missing "Firefox is needed: install it, or set FIREFOX to its path"
  # Safari's engine can be driven without Safari only on Linux.
  [ "$(uname)" != Linux ] || has_webkit || { apt_install webkit2gtk-driver xvfb xauth && has_webkit; } ||
    missing "WebKitGTK is needed, with WebKitWebDriver and xvfb-run: install them, and set WEBKIT to MiniBrowser's path"
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown 2>/dev/null)" ]; }

has_debian_rust() {
  [ -x /usr/bin/cargo ] && has wasm-ld-22 && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]
}

# Runs a cargo command for wasm32. Where rustup cannot add that target, Debian's Rust builds it from source.
wasm_cargo() (
  local flags="-Ctarget-feature=+simd128"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="$flags --remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates"
  set -- "$@" --target wasm32-unknown-unknown --target-dir "$target/wasm"
  if ! has_wasm_target && ! has_debian_rust; then
    echo "Adding the wasm32-unknown-unknown target" >&2
    { has rustup && RUSTUP_MAX_RETRIES=0 rustup target add wasm32-unknown-unknown; } ||
      apt_install rustc-web cargo-web rust-web-src lld-22 ||
      missing "Rust's wasm target is needed: rustup target add wasm32-unknown-unknown"
  fi
  if has_wasm_target; then
    cargo "$@"
  else
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
      /usr/bin/cargo "$@" -Zbuild-std=std,panic_abort
  fi
)
