#include "tests/support/random_model_parts.h"

#include <algorithm>
#include <set>

namespace nestor::test {
namespace {

/// Writes actions that create values, one per relation that consumes its facts so that values die and buried
/// ones return, and some that fill relations or move facts about.
class FreeSystem {
public:
    explicit FreeSystem(ModelDraft& draft)
        : m_draft(draft)
        , m_writer(draft.writer)
        , m_dice(draft.writer.dice)
        , m_vocabulary(draft.writer.vocabulary)
    {
    }

    void write()
    {
        m_draft.text += "bound " + m_dice.oneOf({"1", "2", "2", "2", "3"}) + "\n";
        writeTypes();
        writeRelations();
        writeQueries();
        writeInitialFactsAndConstraint();
        for (int type = 0; type < m_openTypes; ++type)
            writeCreator(type, true);
        for (int count = m_dice.between(m_openTypes == 1 ? 1 : 0, 1); count > 0; --count)
            writeCreator(m_dice.below(m_openTypes), false);
        for (const Symbol& relation : m_vocabulary.relations) {
            if (!relation.types.empty() && m_dice.chance(85))
                writeMover(relation, true);
            if (m_draft.options.dense && !relation.types.empty() && !m_created.contains(relation.name)
                && m_dice.chance(75))
                writeProducer(relation);
        }
        for (int count = m_dice.between(1, 2); count > 0; --count)
            writeMover(m_dice.pick(m_vocabulary.relations), false);
    }

private:
    void writeTypes()
    {
        const bool typed = m_dice.chance(55);
        m_openTypes = typed ? m_dice.between(1, 2) : 1;
        m_vocabulary.types = typed ? std::vector<std::string>{"A", "B"} : std::vector<std::string>{"Value"};
        m_vocabulary.types.resize(m_openTypes);
        if (typed)
            m_draft.text += "type " + join(m_vocabulary.types) + "\n";
        if (m_draft.extension(35)) {
            m_vocabulary.constants.push_back({"k", m_dice.below(m_openTypes)});
            m_draft.text += "const " + m_writer.declared(m_vocabulary.constants) + "\n";
        }
        if (typed && m_draft.extension(55)) {
            m_vocabulary.types.emplace_back("Colour");
            m_vocabulary.constants =
                m_vocabulary.constants + Names{{"red", m_openTypes}, {"blue", m_openTypes}};
            m_draft.text += "enum Colour { red, blue }\n";
        }
        if (m_draft.extension(22))
            m_keptType = m_dice.below(m_openTypes);
        if (m_draft.options.finite && m_keptType >= 0)
            m_draft.text += "relation spent1, spent2, spent3\n";
    }

    [[nodiscard]] bool hasEnum() const { return std::ssize(m_vocabulary.types) > m_openTypes; }

    void writeRelations()
    {
        const auto open = [&] { return m_dice.below(m_openTypes); };
        const auto any = [&] { return m_dice.below(m_vocabulary.types.size()); };
        m_draft.addRelation({"p"});
        for (int type = 0; type < m_openTypes; ++type)
            m_draft.addRelation({"U" + std::to_string(type), {type}});
        m_draft.addRelation({"R", {open(), open()}});
        if (hasEnum())
            m_draft.addRelation({"Paint", {open(), m_openTypes}});
        else if (m_dice.chance(60))
            m_draft.addRelation({"M", {open()}});
        if (m_dice.chance(20))
            m_draft.addRelation({"T", {open(), open(), any()}});
        else if (!m_draft.options.finite && m_dice.chance(30))
            m_draft.addRelation({"S", {open(), open()}});
    }

    void writeQueries()
    {
        for (int count = m_dice.between(0, 2); count > 0; --count) {
            const Named parameter = m_writer.newVariable();
            const std::string name = "Query" + std::to_string(count);
            m_draft.text += "query " + name + "(" + m_writer.declared({parameter})
                            + ") = " + m_writer.query({parameter}, 2, 1) + "\n";
            m_vocabulary.queries.push_back({name, {parameter.type}});
        }
    }

    /// Each constraint holds initially, since it speaks of the facts of a relation that starts empty.
    void writeInitialFactsAndConstraint()
    {
        const Symbol constrained = m_vocabulary.relations[m_dice.between(1, m_openTypes + 1)];
        std::vector<std::string> facts;
        for (const Symbol& relation : m_vocabulary.relations) {
            const std::vector<std::string> terms = m_writer.arguments(relation, {}, 0);
            if (relation.name != constrained.name && std::ranges::count(terms, "_") == 0 && m_dice.chance(40))
                facts.push_back(applied(relation.name, terms));
        }
        if (!facts.empty())
            m_draft.text += "init { " + join(facts) + " }\n";
        if (!m_draft.extension(25))
            return;
        const Names first = variablesFor(constrained);
        const Names second = variablesFor(constrained);
        m_draft.text += "constraint rule: forall " + m_writer.declared(first + second) + ". "
                        + applied(constrained.name, namesOf(first)) + " and "
                        + applied(constrained.name, namesOf(second)) + " -> " + first[0].name + " = "
                        + second[0].name + " or " + m_writer.query(first + second, 1, 1) + "\n";
    }

    Names variablesFor(const Symbol& relation)
    {
        Names variables;
        for (const int type : relation.types)
            variables.push_back(m_writer.newVariable(type));
        return variables;
    }

    /// A fact without `_`. One about `subject` exists, as each open type has a unary relation; for the
    /// enum the subject may be passed over.
    std::string fact(const Names& scope, const Named* subject = nullptr)
    {
        while (true) {
            const Symbol relation = m_dice.pick(m_vocabulary.relations);
            const std::vector<std::string> terms = m_writer.arguments(relation, scope, 0, subject);
            const bool repeats = std::ranges::adjacent_find(terms) != terms.end();
            if (std::ranges::count(terms, "_") == 0
                && (!subject || subject->type == m_openTypes || std::ranges::count(terms, subject->name) > 0)
                && (!repeats || m_dice.chance(15)))
                return applied(relation.name, terms);
        }
    }

    /// A creator that is `simple` can fire from the start, unless its random guard says otherwise.
    void writeCreator(int type, bool simple)
    {
        ActionDraft action;
        if (!simple) {
            action.parameters = {m_writer.newVariable(m_dice.below(m_openTypes))};
            if (m_dice.chance(85))
                action.when(m_writer.atomAbout(action.parameters[0], {}));
            action.bulk = m_draft.extension(15);
        }
        if (m_dice.chance(simple ? 10 : 40))
            action.when(m_writer.query(action.parameters, 2));
        Names created{m_writer.newVariable(type)};
        if (m_dice.chance(35))
            created.push_back(m_writer.newVariable(m_dice.below(m_openTypes)));
        Names fresh = created;
        Names inputs;
        if (fresh.back().type == m_keptType && m_dice.chance(75)) {
            inputs.push_back(fresh.back());
            fresh.pop_back();
        }
        if (!fresh.empty() && fresh.back().type == m_keptType && m_dice.chance(30)) {
            inputs.push_back(fresh.back());
            fresh.pop_back();
        }
        if (!fresh.empty())
            action.clauses.push_back(
                (fresh.size() > 1 && m_draft.extension(50) ? "fresh overlapping " : "fresh ")
                + m_writer.declared(fresh));
        if (!inputs.empty())
            action.clauses.push_back("input " + m_writer.declared(inputs));
        for (const Named& variable : created) {
            const std::string added = fact(action.parameters + created, &variable);
            m_created.insert(added.substr(0, added.find('(')));
            action.clauses.push_back("add " + added);
        }
        if (m_draft.options.finite)
            limitCreation(action, created);
        addEffects(action, created);
        m_draft.addAction(action);
    }

    /// Values of a kept type never leave, so only a few steps may create them. Of the others, only a few
    /// may be active.
    void limitCreation(ActionDraft& action, const Names& created)
    {
        for (int type = 0; type < m_openTypes; ++type) {
            if (std::ranges::count(created, type, &Named::type) == 0)
                continue;
            const bool roomy = m_openTypes == 1 && created.size() == 1;
            if (type == m_keptType) {
                action.when(roomy ? "not spent3" : "not spent2");
                action.clauses.emplace_back("add spent1  if spent1 { add spent2 }  if spent2 { add spent3 }");
                continue;
            }
            const auto constants = std::ranges::count(m_vocabulary.constants, type, &Named::type);
            const Names crowd = variablesFor({"", std::vector(constants
                                                                  + (roomy       ? 3
                                                                     : type == 0 ? 2
                                                                                 : 1),
                                                              type)});
            action.when("not exists " + m_writer.declared(crowd) + ". "
                        + applied(crowd.size() == 1 ? "active" : "distinct", namesOf(crowd)));
        }
    }

    /// Fills a relation that might else stay empty. A wide one gets one fact at a time, to keep states few.
    void writeProducer(const Symbol& relation)
    {
        ActionDraft action{.parameters = variablesFor(relation)};
        std::vector<std::string> blanks(relation.types.size(), "_");
        if (blanks.size() == 1 || (blanks.size() == 2 && m_dice.chance(30)))
            blanks[0] = action.parameters[0].name;
        action.when("not " + applied(relation.name, blanks));
        action.clauses.push_back("add " + applied(relation.name, namesOf(action.parameters)));
        m_draft.addAction(action);
    }

    void writeMover(const Symbol& relation, bool consumes)
    {
        ActionDraft action{.parameters = variablesFor(relation)};
        std::vector<std::string> terms = namesOf(action.parameters);
        if (terms.size() > 1 && m_draft.extension(25)) {
            terms.back() = "_";
            action.parameters.pop_back();
        }
        action.when(applied(relation.name, terms));
        if (!consumes && action.parameters.size() < 2) {
            action.parameters.push_back(m_writer.newVariable());
            if (m_dice.chance(80))
                action.when(m_writer.atomAbout(action.parameters.back(), {}));
        }
        if (m_dice.chance(consumes ? 35 : 60))
            action.when(m_writer.query(action.parameters, 2));
        action.bulk = m_draft.extension(12);
        if (consumes || m_dice.chance(40))
            action.clauses.push_back("del " + applied(relation.name, terms));
        if (!consumes)
            action.clauses.push_back("add " + fact(action.parameters, &action.parameters.back()));
        addEffects(action, {});
        m_draft.addAction(action);
    }

    void addEffects(ActionDraft& action, const Names& created)
    {
        if (m_dice.chance(45))
            action.clauses.push_back(effect(action.parameters, created));
        if (m_draft.extension(12)) {
            const std::string condition = m_writer.query(action.parameters, 2);
            action.clauses.push_back("if " + condition + " { " + effect(action.parameters, created) + " }");
        }
        if (m_draft.extension(12)) {
            const Named variable = m_writer.newVariable();
            const Names scope = action.parameters + Names{variable};
            std::string block =
                "for " + m_writer.declared({variable}) + " when " + m_writer.atomAbout(variable, scope);
            if (m_dice.chance(40))
                block += " and " + m_writer.query(scope, 1, 1);
            action.clauses.push_back(block + " { " + effect(scope, created) + " }");
        }
        if (hasEnum() && m_dice.chance(20)) {
            const Symbol& paint = m_vocabulary.relations[m_openTypes + 2];
            const std::string subject = m_writer.term(paint.types[0], action.parameters + created);
            const Named colour = m_writer.newVariable(m_openTypes);
            if (subject != "_")
                action.clauses.push_back("input " + m_writer.declared({colour}) + "  set "
                                         + applied(paint.name, {subject, colour.name}));
        }
    }

    std::string effect(const Names& scope, const Names& created)
    {
        if (m_dice.chance(45))
            return "del " + fact(scope);
        const std::string added = fact(scope + created);
        return (added.find(',') != std::string::npos && m_draft.extension(40) ? "set " : "add ") + added;
    }

    ModelDraft& m_draft;
    QueryWriter& m_writer;
    Dice& m_dice;
    Vocabulary& m_vocabulary;
    std::set<std::string> m_created; ///< The relations that creators add to.
    int m_openTypes = 1; ///< They come first; the enum, if any, is next.
    int m_keptType = -1; ///< The only open type that may have inputs.
};

} // namespace

void writeFreeSystem(ModelDraft& draft)
{
    FreeSystem(draft).write();
}

} // namespace nestor::test
