#!/usr/bin/env bash
# Builds, tests, serves and measures arcstep, installing what is missing on the way.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=scripts/toolchain.sh
source scripts/toolchain.sh

usage() {
  cat <<'END'
usage: ./build.sh [COMMAND]
  (none)          build dist/
  quick [FAMILY]  build dist/ without optimizing; with constraints or search, compile only that family anew
  package         build dist/ unless it is optimized and up to date; npm runs this
  test            lint, build and run every test
  test quick      only the Rust tests, with no wasm and no browser
  lint            rustfmt, clippy, Biome and tsc
  serve [PORT]    build, and serve dist/ on 127.0.0.1 (port 8000)
  bench [FILE…]   build, and measure the shipped wasm
  plain FILE      write the stepping API without the fast paths, for the benchmark
END
}

wasm_opt() {
  npx wasm-opt "$@" --enable-simd --enable-bulk-memory --enable-sign-ext --enable-nontrapping-float-to-int \
    --enable-reference-types --enable-multivalue
}

# Large functions stay apart: browsers optimize one function at a time, and only between its calls.
optimize() { wasm_opt "$1" -o "$1" -O3 --one-caller-inline-max-function-size 60 --strip-debug; }

# Copies a module without what only pages of their own call: the checker of logs, experiments and worksheets.
shake() {
  local pages=(logGuide logreader requireRules {log,identification,number,replay,experiment,attempt,sheet}handle)
  local exports=("${pages[@]/%/*}")
  wasm_opt "$1" -o "$2" "${exports[@]/#/--remove-exports=}" --remove-unused-module-elements
}

# Compiles the solver with a Cargo profile and features, and writes the module and its bindings to a folder.
compile() {
  local profile=$1 features=$2 folder=$3
  need_rust
  need_node
  wasm_cargo rustc --locked --lib --crate-type cdylib --no-default-features --features "$features" --profile "$profile"
  cargo run --locked --quiet --package arcstep-bindgen --example bindgen --target-dir "$target/bindgen" -- \
    "$target/wasm/wasm32-unknown-unknown/$profile/arcstep.wasm" "$folder"
  [ "$profile" != wasm ] || optimize "$folder/arcstep_bg.wasm"
}

# Each family of algorithms has a wasm module of its own.
compile_family() {
  local profile=$1 features=web,fast folder=www/wasm
  [ "$2" = constraints ] || features=web-search,fast folder=www/wasm/search
  compile "$profile" "$features" "$folder"
  npx tsx scripts/declared.ts "$folder"
  [ "$2" = constraints ] || return 0
  rm -f "$folder/elements_bg.wasm"
  [ "$profile" != wasm ] || shake "$folder/arcstep_bg.wasm" "$folder/elements_bg.wasm"
}

# Writes dist/, with the solvers compiled in the given Cargo profile.
build() {
  [ "${only-}" = search ] && [ -f www/wasm/declared.js ] || compile_family "$1" constraints
  [ "${only-}" = constraints ] && [ -f www/wasm/search/declared.js ] || compile_family "$1" search
  echo "$1" >www/wasm/profile
  npx tsx scripts/bundle.ts "${@:2}"
}

# npm asks twice in one install from git.
is_built() {
  local stamp=www/wasm/profile
  [ -f dist/arcstep.js ] && grep -qsx wasm "$stamp" &&
    [ -z "$(find src www scripts Cargo.toml Cargo.lock build.sh -path www/wasm -prune -o -type f -newer "$stamp" -print)" ]
}

lint_rust() {
  cargo fmt --all --check &&
    cargo clippy --locked --workspace --all-targets --all-features -- -D warnings
}

# It needs the types that a build writes.
lint_web() {
  npx biome ci --error-on-warnings
  npx tsc
}

test_all() {
  need_rust
  need_linters
  need_browsers
  # Optimizing a wasm module keeps only one core busy, so the Rust tests run beside it.
  # They also build the command, against which the browser tests hold the module.
  (lint_rust && cargo test --locked) &
  local rust=$!
  trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
  build wasm --check-size
  lint_web
  wait "$rust"
  npx playwright test
}

command=${1:-build}
[ $# -eq 0 ] || shift
case $command in
  build)
    build wasm
    echo "Open $PWD/dist/index.html in a browser."
    ;;
  quick) only=${1-} build wasm-quick ;;
  package) is_built || build wasm >&2 ;;
  lint)
    build wasm-quick
    need_linters
    lint_rust
    lint_web
    ;;
  test)
    case ${1-} in
      "") test_all ;;
      quick) need_rust && cargo test --locked ;;
      *) missing "test takes quick or nothing, not $1" ;;
    esac
    ;;
  serve)
    build wasm
    npx tsx scripts/serve.ts "$@"
    ;;
  bench)
    need_browsers
    is_built || build wasm
    npx tsx benches/main.ts "$@"
    ;;
  plain)
    compile wasm web "$target/bench/wasm"
    npx tsx scripts/bundle-api.ts "$target/bench/wasm" "${1:?give the file to write}"
    ;;
  help | -h | --help) usage ;;
  *)
    usage >&2
    exit 2
    ;;
esac
