#include "core/engine/prover/sat_solver.h"

#include "core/base/ensure.h"

#include <cadical.hpp>

namespace nestor::prover {
namespace {

constexpr int satisfiable = 10;
constexpr int unsatisfiable = 20;
constexpr SatLiteral literalTrue = 1;

} // namespace

/// CaDiCaL asks whether to go on every few decisions, and that is where its work is charged. No exception may
/// pass through it.
struct SatSolver::Cadical final : CaDiCaL::Terminator, CaDiCaL::Learner {
    explicit Cadical(engine::Effort& effort)
        : effort(effort)
    {
        solver.set("quiet", 1);
        solver.set("phase", 0);
        // The questions are many and small, so simplifying between them does not pay.
        solver.set("inprocessing", 0);
        solver.set("lucky", 0);
        solver.set("profile", 0);
        solver.connect_terminator(this);
        solver.connect_learner(this);
    }

    bool terminate() override
    {
        try {
            if (!interruption)
                effort.spend(4 * engine::microsecond + std::exchange(conflicts, 0) * perConflict);
        } catch (...) {
            interruption = std::current_exception();
        }
        return interruption != nullptr;
    }

    bool learning(int) override
    {
        ++conflicts;
        return false;
    }
    void learn(int) override {}

    engine::Effort& effort;
    engine::Work perConflict = 0;
    int64_t conflicts = 0;
    std::exception_ptr interruption;
    CaDiCaL::Solver solver;
};

SatSolver::SatSolver(Instance& instance)
    : m_instance(instance)
    , m_cadical(std::make_unique<Cadical>(instance.effort()))
{
    addClause(std::array{newLiteral()});
    for (const Instance::StateBit& bit : instance.state())
        m_nextOfInput.emplace(gateOf(bit.now), bit.next);
}

SatSolver::~SatSolver() = default;

SatLiteral SatSolver::newLiteral()
{
    return ++m_variables;
}

SatLiteral& SatSolver::slot(uint32_t gate, size_t frame)
{
    if (m_literals.size() <= frame)
        m_literals.resize(frame + 1, {literalTrue});
    if (m_literals[frame].size() <= gate)
        m_literals[frame].resize(m_instance.circuit().size());
    return m_literals[frame][gate];
}

SatLiteral SatSolver::literal(Wire wire, size_t frame)
{
    // Chains of gates are as long as a type is large, so this keeps a stack of its own.
    std::vector<std::pair<uint32_t, size_t>> open;
    const auto known = [&](Wire each, size_t at) {
        const SatLiteral encoded = slot(gateOf(each), at);
        if (encoded == 0)
            open.emplace_back(gateOf(each), at);
        return (each & 1U) != 0 ? -encoded : encoded;
    };
    for (known(wire, frame); !open.empty();) {
        const auto [gate, at] = open.back();
        const size_t height = open.size();
        const std::span<const Wire> operands = m_instance.circuit().operands(gate);
        SatLiteral encoded = slot(gate, at);
        if (encoded == 0 && operands.empty()) {
            const auto next = at > 0 ? m_nextOfInput.find(gate) : m_nextOfInput.end();
            encoded = next == m_nextOfInput.end() ? newLiteral() : known(next->second, at - 1);
        } else if (encoded == 0) {
            absl::InlinedVector<SatLiteral, 8> clause;
            for (const Wire operand : operands)
                clause.push_back(-known(operand, at));
            if (open.size() > height)
                continue;
            encoded = newLiteral();
            for (const SatLiteral negated : clause)
                addClause(std::array{-encoded, -negated});
            clause.push_back(encoded);
            addClause(clause);
        }
        if (open.size() == height) {
            slot(gate, at) = encoded;
            open.pop_back();
        }
    }
    return known(wire, frame);
}

void SatSolver::addClause(std::span<const SatLiteral> literals)
{
    m_instance.effort().spend(250);
    ++m_clauses;
    for (const SatLiteral literal : literals)
        m_cadical->solver.add(literal);
    m_cadical->solver.add(0);
}

void SatSolver::require(Wire wire, size_t frame)
{
    addClause(std::array{literal(wire, frame)});
}

std::vector<SatLiteral> SatSolver::initially()
{
    std::vector<SatLiteral> literals;
    Circuit& circuit = m_instance.circuit();
    for (const Instance::StateBit& bit : m_instance.state()) {
        const Wire same = circuit.any(
            {circuit.all({bit.now, bit.initial}), circuit.all({inverse(bit.now), inverse(bit.initial)})});
        literals.push_back(literal(same));
    }
    return literals;
}

bool SatSolver::solve(std::span<const SatLiteral> assumptions, std::span<const SatLiteral> oneOf)
{
    CaDiCaL::Solver& solver = m_cadical->solver;
    m_instance.effort().spend(10 * engine::microsecond + 5 * m_clauses);
    m_cadical->perConflict = 10 * engine::microsecond + m_clauses;
    solver.reserve(m_variables);
    for (const SatLiteral literal : oneOf)
        solver.constrain(literal);
    if (!oneOf.empty())
        solver.constrain(0);
    for (const SatLiteral assumption : assumptions)
        solver.assume(assumption);
    const int status = solver.solve();
    if (m_cadical->interruption)
        std::rethrow_exception(std::exchange(m_cadical->interruption, nullptr));
    ensure(status == satisfiable || status == unsatisfiable, "the SAT solver gave no answer");
    return status == satisfiable;
}

bool SatSolver::valueOf(Wire input, size_t frame)
{
    const SatLiteral encoded = slot(gateOf(input), frame);
    return encoded != 0 && (m_cadical->solver.val(std::abs(encoded)) > 0) == (encoded > 0);
}

Element SatSolver::chosen(const Instance::Choice& choice, size_t frame)
{
    const auto found = std::ranges::find_if(choice, [&](Wire wire) { return valueOf(wire, frame); });
    ensure(found != choice.end(), "a choice has no alternative");
    return static_cast<Element>(found - choice.begin());
}

Move SatSolver::moveAt(size_t frame)
{
    Move move{chosen(m_instance.ruleChoice(), frame)};
    for (const VariableId variable : m_instance.variablesOfMove(move.rule))
        move.values.push_back(chosen(m_instance.choiceOf(variable), frame));
    return move;
}

Path SatSolver::pathOf(size_t length)
{
    Path path;
    for (const VariableId variable : m_instance.system().followed)
        path.start.followed.push_back(chosen(m_instance.choiceOf(variable), 0));
    for (const Instance::StateBit& bit : m_instance.state())
        path.start.state.push_back(valueOf(bit.now));
    for (size_t frame = 0; frame < length; ++frame)
        path.moves.push_back(moveAt(frame));
    return path;
}

bool SatSolver::needed(SatLiteral assumption)
{
    return m_cadical->solver.failed(assumption);
}

} // namespace nestor::prover
