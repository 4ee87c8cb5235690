#include "app/ide/run/run_text.h"

#include "core/semantics/names.h"
#include "widgets/base/text.h"

#include <QRegularExpression>

namespace nestor {
namespace {

using enum Theme::Color;

/// Appends the values, with commas between them. `typeAt` gives the type of each.
template <class TypeAt>
void appendValues(Cell& cell, const Model& model, const Tuple& values, TypeAt typeAt)
{
    for (size_t i = 0; i < values.size(); ++i) {
        if (i > 0)
            cell.push_back({u", "_s, MutedText});
        cell.push_back(valueSpan(model, values[i], typeAt(i)));
    }
}

template <class TypeAt>
Cell application(Span head, const Model& model, const Tuple& values, TypeAt typeAt)
{
    Cell cell{std::move(head)};
    if (!values.empty()) {
        cell.push_back({u"("_s, MutedText});
        appendValues(cell, model, values, typeAt);
        cell.push_back({u")"_s, MutedText});
    }
    return cell;
}

} // namespace

Span valueSpan(const Model& model, Value value, TypeId type)
{
    return {.text = toQString(valueName(model, value, type)), .value = value};
}

Cell phraseCell(const Phrase& phrase)
{
    Cell cell;
    for (const PhrasePart& part : phrase) {
        const QString text = part.text == " -> " ? u" → "_s : toQString(part.text);
        const bool hasWords =
            std::ranges::any_of(text, [](QChar character) { return character.isLetterOrNumber(); });
        cell.push_back({.text = text, .color = hasWords ? Text : MutedText, .value = part.value});
    }
    return cell;
}

std::vector<Row> changeRows(const Model& model, const Change& change)
{
    const ChangePhrases phrases = changePhrases(model, change);
    std::vector<Row> rows;
    for (const auto& [list, mark] :
         {std::pair(&phrases.removed, Row::Mark::Removed), std::pair(&phrases.added, Row::Mark::Added),
          std::pair(&phrases.changed, Row::Mark::Changed)}) {
        for (const Phrase& phrase : *list) {
            Cell cell = signCell(mark);
            cell.push_back({u" "_s});
            rows.push_back({.cells = {cell += phraseCell(phrase)}, .mark = mark});
        }
    }
    return rows;
}

Cell factCell(const Model& model, const Fact& fact)
{
    const Relation& relation = model.relations[fact.relation];
    if (relation.kind == Relation::Kind::Field || relation.kind == Relation::Kind::Var)
        return phraseCell(factPhrases(model, {fact}).front());
    return application({toQString(relation.name)}, model, fact.values,
                       [&](size_t i) { return relation.columns[i].type; });
}

Cell assignmentCell(const Model& model, const Assignment& assignment)
{
    Cell cell;
    for (const auto& [id, value] : assignment) {
        const Variable& variable = model.variables[id];
        cell.push_back({(cell.empty() ? u"%1 = "_s : u", %1 = "_s).arg(toQString(variable.name)), MutedText});
        cell.push_back(valueSpan(model, value, variable.type));
    }
    return cell;
}

Cell instanceCell(const Model& model, ActionId action, const Tuple& arguments)
{
    const Action& declared = model.actions[action];
    return application({.text = toQString(declared.name), .bold = true}, model, arguments,
                       [&](size_t i) { return model.variables[declared.parameters[i]].type; });
}

Cell stepCell(const Model& model, const Step& step)
{
    Cell cell = instanceCell(model, step.action, step.arguments);
    if (!step.newValues.empty())
        cell.push_back({u" → "_s, MutedText});
    appendValues(cell, model, step.newValues, [&](size_t i) {
        return model.variables[model.actions[step.action].newVariables[i].variable].type;
    });
    return cell;
}

Cell messageCell(const RunData& run, const Message& message, Theme::Color color)
{
    static const QRegularExpression name(uR"(\b(?:\w+#|e)([1-9]\d{0,8})\b)"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    const QString text = translated(message);
    Cell cell;
    qsizetype done = 0;
    for (const auto& match : name.globalMatch(text)) {
        const Value value = Value::fresh(match.captured(1).toInt());
        if (run.nameOf(value) != match.captured())
            continue;
        cell.push_back({text.mid(done, match.capturedStart() - done), color});
        cell.push_back({.text = match.captured(), .value = value});
        done = match.capturedEnd();
    }
    cell.push_back({text.mid(done), color});
    return cell;
}

Span truthSpan(std::optional<bool> truth)
{
    if (!truth)
        return {u"?"_s, MutedText, true};
    return {*truth ? u"true"_s : u"false"_s, *truth ? Good : Bad, true};
}

QString excerpt(const Snapshot& snapshot, SourceRange range)
{
    constexpr size_t mostBytes = 400;
    const IncludedFile* file = includedAt(snapshot.included, range.begin);
    const std::string_view source = file ? file->text : snapshot.text;
    const std::string_view text = source.substr(
        std::min<size_t>(range.begin - (file ? file->offset : 0), source.size()), range.end - range.begin);
    const QString shown = toQString(text.substr(0, mostBytes)).simplified();
    return text.size() > mostBytes ? shown.chopped(std::min<qsizetype>(shown.size(), 3)) + u'…' : shown;
}

QString unclosedLoopText(const RunData& run)
{
    return run.replay.refusal
               ? QCoreApplication::translate("nestor::Run", "This is no infinite run: a step cannot fire.")
               : QCoreApplication::translate("nestor::Run",
                                             "With no bound, this loop reaches further back in "
                                             "every pass, so it is not known to repeat forever.");
}

Row moreRow()
{
    return {
        .cells = {textCell(QCoreApplication::translate("nestor::Run", "and more, not listed"), MutedText)}};
}

Cell signCell(Row::Mark mark)
{
    if (mark == Row::Mark::Added)
        return {{u"+"_s, Good, true}};
    if (mark == Row::Mark::Changed)
        return {{u"~"_s, Accent, true}};
    return mark == Row::Mark::Removed ? Cell{{u"−"_s, Bad, true}} : Cell();
}

Row dividerRow(const QString& text, Theme::Color color)
{
    return {.cells = {textCell(text, color)}, .mark = Row::Mark::Divider};
}

} // namespace nestor
