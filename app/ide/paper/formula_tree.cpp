#include "app/ide/paper/formula_tree.h"

#include "core/nested/logic/print.h"
#include "widgets/base/text.h"

namespace nestor {
namespace {

using enum Theme::Color;
using Kind = NestedFormulas::Kind;

/// Past this many new rows, operators too wait to be unfolded.
constexpr size_t mostRowsAtOnce = 200;

/// The formula that the row of `f` unfolds: a negation shares the row of its atom or abbreviation.
NestedFormula subjectOf(const NestedFormulas& formulas, NestedFormula f)
{
    const NestedFormulas::Node& node = formulas.node(f);
    return node.kind == Kind::Not && formulas.node(node.operands[0]).operands.empty() ? node.operands[0] : f;
}

/// The left side of a definition, if `f` uses it with other variables than its body has.
Cell definitionCell(const NestedFormulas& formulas, NestedFormula f)
{
    const NestedFormulas::Node& node = formulas.node(f);
    if (node.kind != Kind::Use || formulas.abbreviations()[node.symbol].parameters == node.variables)
        return {};
    const Abbreviation& abbreviation = formulas.abbreviations()[node.symbol];
    QStringList parameters;
    for (const NestedVariable parameter : abbreviation.parameters)
        parameters.append(toQString(formulas.name(parameter)));
    return textCell(u"%1(%2) = "_s.arg(toQString(abbreviation.name), parameters.join(u", "_s)), MutedText);
}

} // namespace

FormulaTree::FormulaTree(const Theme& theme)
    : RowView(theme)
{
    setRootIsDecorated(true);
    connect(this, &RowView::expanded, this, [this](const QModelIndex& index) { setOpen(index, true); });
    connect(this, &RowView::collapsed, this, [this](const QModelIndex& index) { setOpen(index, false); });
    connect(this, &RowView::rowActivated, this,
            [this] { setExpanded(currentIndex(), !isExpanded(currentIndex())); });
}

void FormulaTree::setProblem(std::shared_ptr<const NestedProblem> problem)
{
    setRows({});
    m_problem = std::move(problem);
    m_nodes = {{.formula = m_problem->formula}};
    grow(0);
    setRows({rowOf(0)});
}

void FormulaTree::setOpen(const QModelIndex& index, bool open)
{
    const int key = static_cast<const RowModel*>(model())->rowAt(index).key;
    if (key < 0)
        return;
    m_nodes[key].open = open;
    if (open && m_nodes[key].children.empty()) {
        grow(key);
        // The view is in the middle of unfolding, and its rows cannot be replaced under it.
        QMetaObject::invokeMethod(this, [this] { setRows({rowOf(0)}); }, Qt::QueuedConnection);
    }
}

/// Opens the node, and the operators under it as far as the next abbreviations.
void FormulaTree::grow(int key)
{
    const NestedFormulas& formulas = m_problem->formulas;
    const auto open = [&](int parent) {
        m_nodes[parent].open = true;
        for (const NestedFormula child : formulas.children(subjectOf(formulas, m_nodes[parent].formula))) {
            m_nodes[parent].children.push_back(static_cast<int>(m_nodes.size()));
            m_nodes.push_back({.formula = child, .parent = parent});
        }
    };
    const size_t first = m_nodes.size();
    open(key);
    for (size_t next = first; next < m_nodes.size() && m_nodes.size() - first < mostRowsAtOnce; ++next) {
        if (formulas.node(subjectOf(formulas, m_nodes[next].formula)).kind != Kind::Use)
            open(static_cast<int>(next));
    }
}

Row FormulaTree::rowOf(int key) const
{
    const NestedFormulas& formulas = m_problem->formulas;
    const Node& node = m_nodes[key];
    const NestedFormula subject = subjectOf(formulas, node.formula);
    const NestedFormulas::Node& part = formulas.node(subject);
    const bool isUse = part.kind == Kind::Use;
    const bool isOperator = !part.operands.empty();

    Row row{.key = key, .expanded = node.open};
    Cell& cell = row.cells.emplace_back();
    if (node.parent >= 0)
        cell = definitionCell(formulas, subjectOf(formulas, m_nodes[node.parent].formula));
    if (subject != node.formula)
        cell.push_back({toQString(nodeLabel(formulas, node.formula)) + u' ', Keyword});
    cell.push_back({toQString(nodeLabel(formulas, subject)), isOperator ? Keyword : Text, isUse});
    if (isUse) {
        row.toolTip = translated(formulas.abbreviations()[part.symbol].meaning);
        cell += {gapSpan(), {row.toolTip, MutedText}};
    }
    for (const int child : node.children)
        row.children.push_back(rowOf(child));
    if (node.children.empty() && (isUse || isOperator))
        row.children.push_back({.cells = {textCell(u"…"_s, MutedText)}});
    return row;
}

} // namespace nestor
