#include "tests/support/random_model_parts.h"

namespace nestor::test {
namespace {

/// Writes a program, a prefix and then a cycle, for a machine with a stack of values. `Top` holds the
/// newest value and `Link` leads to the one below it, so each parameter has exactly one value to take.
class OneRunSystem {
public:
    explicit OneRunSystem(ModelDraft& draft)
        : m_draft(draft)
        , m_writer(draft.writer)
        , m_dice(draft.writer.dice)
    {
    }

    void write()
    {
        writeSchema();
        const bool grows = !m_draft.options.finite && m_dice.chance(55);
        perform(Move::Start);
        for (int count = m_dice.between(0, 4); count > 0; --count)
            perform(randomMove(m_dice.chance(20)));

        const int cycleStart = m_line;
        const int startHeight = m_height;
        for (int count = m_dice.between(0, 3); count > 0; --count)
            perform(Move::Push);
        for (int count = m_dice.between(1, 4); count > 0; --count)
            perform(randomMove(grows));
        while (m_height < startHeight)
            perform(Move::Push);
        while (m_height > startHeight && !(grows && m_dice.chance(35)))
            perform(Move::Pop);
        perform(Move::Mark, cycleStart);
    }

private:
    enum class Move { Start, Push, Pop, Replace, Abandon, Mark };

    static std::string line(int number) { return "line" + std::to_string(number); }

    void writeSchema()
    {
        const bool typed = m_dice.chance(50);
        m_writer.vocabulary.types = {typed ? "A" : "Value"};
        m_draft.text +=
            std::string(typed ? "type A\n" : "") + "bound " + m_dice.oneOf({"2", "2", "3"}) + "\n";
        if (m_draft.extension(25)) {
            m_writer.vocabulary.constants = {{"k"}};
            m_draft.text += "const " + m_writer.declared(m_writer.vocabulary.constants) + "\n";
        }
        for (const Symbol& relation :
             std::vector<Symbol>{{"p"}, {"Top", {0}}, {"P", {0}}, {"Q", {0}}, {"Link", {0, 0}}})
            m_draft.addRelation(relation);
        m_draft.text += "init { line0 }\n";
    }

    Move randomMove(bool mayAbandon)
    {
        if (mayAbandon && m_dice.chance(25))
            return Move::Abandon;
        if (m_height == 1)
            return m_dice.chance(75) ? Move::Push : Move::Mark;
        return m_dice.pick(
            std::vector{Move::Push, Move::Push, Move::Push, Move::Pop, Move::Pop, Move::Replace, Move::Mark});
    }

    /// The action for a move, and the values that are still there after it.
    std::pair<ActionDraft, Names> draftOf(Move move)
    {
        const Named top{"top"};
        const Named below{"below"};
        const Named made{"made"};
        const std::string discard =
            std::string("when Top(top) and Link(top, below)  del Top(top), P(top), Q(top), ")
            + (m_draft.extension(30) ? "Link(top, _)" : "Link(top, below)");
        const std::string succeed = "fresh made  when Top(top)  del Top(top)  add Top(made), ";
        switch (move) {
        case Move::Start: m_height = 1; return {{false, {}, {"fresh made  add Top(made)"}}, {made}};
        case Move::Push: ++m_height; return {{false, {top}, {succeed + "Link(made, top)"}}, {top, made}};
        case Move::Abandon: m_height = 1; return {{false, {top}, {succeed + "P(top)"}}, {made}};
        case Move::Pop: --m_height; return {{false, {top, below}, {discard, "add Top(below)"}}, {below}};
        case Move::Replace:
            return {{false, {top, below}, {discard, "fresh made  add Top(made), Link(made, below)"}},
                    {below, made}};
        case Move::Mark: break;
        }
        return {{false, {top}, {"when Top(top)"}}, {top}};
    }

    void perform(Move move, int jump = -1)
    {
        auto [action, survivors] = draftOf(move);
        m_draft.text += "relation " + line(m_line) + "\n";
        action.clauses.push_back("when " + line(m_line) + "  del " + line(m_line) + "  add "
                                 + line(jump < 0 ? m_line + 1 : jump));
        ++m_line;
        action.bulk = m_draft.extension(10);
        if (m_dice.chance(65))
            action.clauses.push_back(mark(survivors));
        if (m_dice.chance(25)) {
            const std::string condition = m_writer.query(action.parameters, 2);
            if (m_draft.extension(50)) {
                action.clauses.push_back("if " + condition + " { " + mark(survivors) + " }");
            } else {
                ActionDraft branch = action;
                branch.when(condition);
                branch.clauses.push_back(mark(survivors));
                m_draft.addAction(branch);
                action.when("not " + condition);
            }
        }
        m_draft.addAction(action);
    }

    std::string mark(const Names& values)
    {
        const std::string value = m_writer.term(0, values);
        if (m_dice.chance(30))
            return m_dice.oneOf({"add p", "del p"});
        const std::string verb = value != "made" && m_dice.chance(45) ? "del " : "add ";
        return verb + applied(m_dice.oneOf({"P", "Q"}), {value});
    }

    ModelDraft& m_draft;
    QueryWriter& m_writer;
    Dice& m_dice;
    int m_line = 0;
    int m_height = 0; ///< Of the linked values under `Top`, at least.
};

} // namespace

void writeOneRunSystem(ModelDraft& draft)
{
    OneRunSystem(draft).write();
}

} // namespace nestor::test
