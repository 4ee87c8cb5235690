#!/usr/bin/env bash
# run.sh BUILD SECONDS JOBS [TARGET...]: fuzzes each target, or all, for that long. Run it from the root.
# The corpus of a target stays in BUILD/corpus, so that the next run goes on from it.
set -euo pipefail
build=$1 seconds=$2 jobs=$3
shift 3
targets=("$@")
((${#targets[@]})) || mapfile -t targets < <("$build/bin/fuzzer" --list)

fuzz() {
    local target=$1 seeds=tests/fuzz/inputs/$1 work=$build/corpus/$1
    mkdir -p "$work" "$build/findings"
    # The words and numbers of the seeds serve as a dictionary, which must not be empty.
    LC_ALL=C grep -ahoE '[A-Za-z:_-]{2,30}|[0-9]{1,9}' "$seeds"/* | sort -u | sed 's/.*/"&"/' >"$work.dict"
    if "$build/bin/fuzzer" --target="$target" -max_total_time="$seconds" -max_len=4096 -timeout=20 \
        -dict="$work.dict" -artifact_prefix="$build/findings/$target-" \
        "$work" "$seeds" tests/models tests/formats >"$work.log" 2>&1; then
        echo "$target: $(tail -n 1 "$work.log")"
    else
        echo "$target: FAULT, see $work.log. Mend it, and move its input from $build/findings to $seeds."
        return 1
    fi
}

export -f fuzz
export build seconds
printf '%s\n' "${targets[@]}" | xargs -P "$jobs" -I {} bash -c 'fuzz {}'
