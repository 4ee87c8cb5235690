// nestor-layout reads graphs from standard input and writes their placements to standard output.
// It is a program of its own so that the IDE can kill it, and need not link Graphviz.

#include "app/layout/graphviz.h"

#include <algorithm>
#include <iostream>

int main()
try {
    using namespace nestor::layout;
    const std::optional<std::vector<Graph>> graphs = readGraphs(std::cin);
    if (!graphs) {
        std::cerr << "The input is not a request from this version of nestor-ide.\n";
        return 2;
    }
    std::vector<Placement> placements(graphs->size());
    std::ranges::transform(*graphs, placements.begin(), place);
    write(std::cout, placements);
    return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
