// The entry points of libFuzzer. `--target=NAME` picks the target, and `--list` names them all.

#include "tests/fuzz/targets.h"

#include <iostream>

namespace {

const nestor::fuzz::Target* chosen = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    const std::vector<std::string> words(*argv, *argv + *argc);
    const auto given = [&](const std::string& word) { return std::ranges::find(words, word) != words.end(); };
    for (const nestor::fuzz::Target& target : nestor::fuzz::targets()) {
        if (given("--list"))
            std::cout << target.name << '\n';
        else if (given("--target=" + std::string(target.name)))
            chosen = &target;
    }
    if (given("--list"))
        std::exit(0);
    if (!chosen) {
        std::cerr << "Give --target=NAME, with a name that --list prints.\n";
        std::exit(2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    chosen->run({reinterpret_cast<const char*>(data), size});
    return 0;
}
