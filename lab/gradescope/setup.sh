#!/usr/bin/env bash
# Gradescope runs this once, to make the image. It builds the lab's checks from source, one file at
# a time so as to fit in the container's memory.
set -euo pipefail
cd "${AUTOGRADER:-/autograder}/source"

packages=(cmake g++ ninja-build libfmt-dev libgtest-dev nlohmann-json3-dev)
if ! dpkg-query --status "${packages[@]}" >/dev/null 2>&1; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

mkdir -p slr
tar -xzf slr.tar.gz -C slr
cmake -S slr -B build -G Ninja --log-level=WARNING -DSLR_CORE_ONLY=ON -DSLR_BUILD_GRADER=ON -DSLR_INSTALL=OFF \
  -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE="-Og -DNDEBUG" -DFETCHCONTENT_FULLY_DISCONNECTED=ON
cmake --build build --parallel 1 --target slr_grader

# Checking one empty task compiles the headers for every submission, and shows that the tools work.
mkdir -p trial
cp slr/lab/skeleton/tasks/01_shift.cpp trial
build/slr_grader settings.json trial work trial/results.json
grep -q NotWrittenYet trial/results.json
