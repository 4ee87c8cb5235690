#include "core/lifecycle/written.h"

#include "core/lifecycle/supposition.h"
#include "core/model/build.h"

#include <algorithm>

namespace nestor {
namespace {

using State = std::optional<ConstantId>;

/// An addition or deletion of a state, under a condition.
struct Write {
    const Formula* condition = nullptr;
    std::optional<Term> state; ///< Unset if it deletes whichever there is.
};

/// A term whose state in one lifecycle the action writes.
struct Artifact {
    size_t lifecycle = 0;
    Term term;
    std::vector<Write> deletions;
    std::vector<Write> additions;
};

struct Move {
    const Artifact* artifact = nullptr;
    State from;
    State to;
};

class ActionReader {
public:
    ActionReader(const Model& model, ActionId id, Budget& budget)
        : m_model(model)
        , m_id(id)
        , m_action(model.actions[id])
        , m_budget(budget)
        , m_guard(m_action.guard)
    {
        for (size_t lifecycle = 0; lifecycle < model.lifecycles.size(); ++lifecycle) {
            for (const Effect& effect : m_action.effects) {
                m_budget.poll();
                collect(lifecycle, effect, effect.deletions, &Artifact::deletions);
                collect(lifecycle, effect, effect.additions, &Artifact::additions);
                collectSettings(lifecycle, effect);
            }
        }
    }

    void read(WrittenLifecycles& written)
    {
        if (!m_artifacts.empty() && !isPossible({}))
            dropFalseConjuncts();
        std::vector<Move> moves;
        for (const auto& [key, artifact] : m_artifacts)
            findMoves(artifact, moves);
        for (const Move& move : moves)
            written.changes.insert(changeOf(move));
        for (auto cause = moves.begin(); cause != moves.end(); ++cause) {
            for (auto other = cause + 1; other != moves.end(); ++other) {
                m_budget.poll();
                if (cause->artifact != other->artifact && isPossible({*cause, *other}))
                    written.links.insert({changeOf(*cause), changeOf(*other)});
            }
        }
        for (size_t lifecycle = 0; lifecycle < m_model.lifecycles.size(); ++lifecycle) {
            for (const VariableId parameter : m_action.parameters) {
                if (const State state = stateKept(lifecycle, Term::variable(parameter)))
                    written.stays.insert({lifecycle, m_id, state, state});
            }
        }
    }

private:
    /// An edge that is written stays in the picture, as one that never fires, even if its guard is plainly
    /// false.
    void dropFalseConjuncts()
    {
        std::vector<FormulaPtr> possible;
        for (std::vector<FormulaPtr> open{m_guard}; !open.empty();) {
            const FormulaPtr part = std::move(open.back());
            open.pop_back();
            if (part->kind == FormulaKind::And)
                open.insert(open.end(), part->operands.rbegin(), part->operands.rend());
            else if (Supposition supposed(m_model, m_budget);
                     supposed.allows([&] { return supposed.truthOf(*part); }))
                possible.push_back(part);
        }
        m_guard = build::allOf(possible);
    }

    [[nodiscard]] RelationId relationOf(size_t lifecycle) const
    {
        return m_model.lifecycles[lifecycle].relation;
    }

    [[nodiscard]] const std::vector<ConstantId>& statesOf(size_t lifecycle) const
    {
        return m_model.types[m_model.relations[relationOf(lifecycle)].columns[1].type].constants;
    }

    [[nodiscard]] StateChange changeOf(const Move& move) const
    {
        return {move.artifact->lifecycle, m_id, move.from, move.to};
    }

    void collect(size_t lifecycle, const Effect& effect, const std::vector<Atom>& atoms,
                 std::vector<Write> Artifact::* writes)
    {
        for (const Atom& atom : atoms) {
            if (atom.relation == relationOf(lifecycle))
                (artifactOf(lifecycle, atom.terms[0]).*writes)
                    .push_back({effect.condition.get(), atom.terms[1]});
        }
    }

    void collectSettings(size_t lifecycle, const Effect& effect)
    {
        for (const Setting& setting : effect.settings) {
            if (setting.field != relationOf(lifecycle))
                continue;
            Artifact& artifact = artifactOf(lifecycle, *setting.owner);
            artifact.deletions.push_back({effect.condition.get()});
            artifact.additions.push_back({effect.condition.get(), setting.value});
        }
        const Relation& states = m_model.relations[relationOf(lifecycle)];
        for (const Removal& removal : effect.removals) {
            if (states.kind == Relation::Kind::Field
                && m_model.typeOf(removal.entity) == states.columns[0].type)
                artifactOf(lifecycle, removal.entity).deletions.push_back({effect.condition.get()});
        }
    }

    Artifact& artifactOf(size_t lifecycle, const Term& term)
    {
        return m_artifacts.try_emplace({term, lifecycle}, Artifact{lifecycle, term}).first->second;
    }

    /// Whether one of the writes happens, and is of the state if one is given.
    static Truth happens(Supposition& supposed, const std::vector<Write>& writes, State state)
    {
        Truth outcome = Truth::False;
        for (const Write& write : writes) {
            Truth fits = Truth::True;
            if (write.state)
                fits = state ? supposed.equal(*write.state, Term::constant(*state))
                             : !supposed.equal(*write.state, Term::none());
            if (fits != Truth::False)
                outcome = std::max(outcome, std::min(fits, supposed.truthOf(*write.condition)));
        }
        return outcome;
    }

    static Truth happens(Supposition& supposed, const Move& move)
    {
        const Truth added = happens(supposed, move.artifact->additions, move.to);
        const Truth arrives = move.to ? added : !added;
        if (!move.from || arrives == Truth::False)
            return arrives;
        return std::min(arrives, happens(supposed, move.artifact->deletions, move.from));
    }

    [[nodiscard]] bool isPossible(std::initializer_list<Move> moves) const
    {
        m_budget.poll();
        Supposition supposed(m_model, m_budget);
        for (const Move& move : moves) {
            if (move.from)
                supposed.assumeState(relationOf(move.artifact->lifecycle), move.artifact->term, move.from);
        }
        return supposed.allows([&] {
            Truth outcome = Truth::True;
            for (const Move& move : moves)
                outcome = std::min(outcome, happens(supposed, move));
            return outcome == Truth::False ? outcome : std::min(outcome, supposed.truthOf(*m_guard));
        });
    }

    void findMoves(const Artifact& artifact, std::vector<Move>& moves) const
    {
        const bool isFresh = std::ranges::any_of(m_action.newVariables, [&](const NewVariable& created) {
            return !created.input && Term::variable(created.variable) == artifact.term;
        });
        const std::vector<ConstantId>& states = statesOf(artifact.lifecycle);
        const auto offer = [&](State from, State to) {
            const Move move{&artifact, from, to};
            const bool possible = !(isFresh && from) && isPossible({move});
            if (possible && from != to)
                moves.push_back(move);
            return possible;
        };
        for (const ConstantId to : states) {
            if (!isPossible({{&artifact, {}, to}}))
                continue;
            bool replacesState = false;
            for (const ConstantId from : states)
                replacesState = offer(from, to) || replacesState;
            if (!replacesState)
                offer({}, to);
        }
        for (const ConstantId from : states)
            offer(from, {});
    }

    /// The one state that the guard allows a parameter whose state is not written, if it needs that state.
    [[nodiscard]] State stateKept(size_t lifecycle, Term parameter) const
    {
        m_budget.poll();
        const RelationId relation = relationOf(lifecycle);
        if (m_artifacts.contains({parameter, lifecycle})
            || m_model.typeOf(parameter) != m_model.relations[relation].columns[0].type)
            return {};
        const auto allowsState = [&](State state) {
            Supposition supposed(m_model, m_budget);
            supposed.assumeState(relation, parameter, state);
            return supposed.allows([&] { return supposed.truthOf(*m_guard); });
        };

        std::vector<ConstantId> allowed;
        std::ranges::copy_if(statesOf(lifecycle), std::back_inserter(allowed), allowsState);
        return allowed.size() == 1 && !allowsState(std::nullopt) ? State(allowed[0]) : State();
    }

    const Model& m_model;
    ActionId m_id;
    const Action& m_action;
    Budget& m_budget;
    FormulaPtr m_guard;
    std::map<std::pair<Term, size_t>, Artifact> m_artifacts; ///< So in the order in which they are declared.
};

} // namespace

void readLifecycles(const Model& model, ActionId action, Budget& budget, WrittenLifecycles& written)
{
    ActionReader(model, action, budget).read(written);
}

} // namespace nestor
