#include "app/ide/paper/construction_page.h"
#include "app/ide/paper/formula_tree.h"
#include "app/ide/paper/paper.h"
#include "app/ide/run/run_text.h"
#include "core/nested/reduction/paper_form.h"
#include "core/nested/reduction/reduction.h"
#include "widgets/base/controls.h"

#include <QComboBox>

namespace nestor {
namespace {

/// The formula that a check reduces to at the document's bound.
class ReductionPage : public ConstructionPage {
    Q_DECLARE_TR_FUNCTIONS(nestor::ReductionPage)

public:
    ReductionPage(Ide& ide, QComboBox& check, FormulaTree* tree)
        : ConstructionPage(ide, tree)
        , m_workspace(ide.workspace)
        , m_check(check)
        , m_tree(tree)
    {
        identify(tree, "paper.tree", tr("Formula that the check reduces to"));
        connect(&check, &QComboBox::activated, this, &ReductionPage::invalidate);
        connect(&m_workspace, &Workspace::modelChanged, this, &ReductionPage::listChecks);
    }

protected:
    [[nodiscard]] Builder builder() const override
    {
        return [name = m_check.currentText().toStdString(),
                bound = m_workspace.current()->bound()](const Snapshot& snapshot, Budget& budget) {
            if (snapshot.model->checks.empty())
                return Construction{.refusal = tr("The model has no check to reduce.")};
            // The list, too, falls back on the first check when the chosen one is gone.
            return reduce(snapshot, findByName(snapshot.model->checks, name).value_or(0), bound, budget);
        };
    }

    void present(const Construction& construction) override { m_tree->setProblem(construction.problem); }

private:
    static Construction reduce(const Snapshot& snapshot, CheckId check, int bound, Budget& budget)
    {
        const Check& chosen = snapshot.model->checks[check];
        if (chosen.scenario)
            return {.refusal = tr("A scenario is one run, and reduces to no formula. Choose another check.")};
        const Lowering plain = paperFormOf(*snapshot.model, budget);
        Construction made = remarksOf(plain, snapshot);
        if (!plain.model)
            return made;
        bound += plain.extraBound;
        check = findByName(plain.model->checks, chosen.name).value();
        Reduction reduction = reduceCheck(*plain.model, check, bound, budget);
        const FormulaSize size = sizeOf(reduction.problem.formulas, reduction.problem.formula);
        QStringList sentences{(plain.model->checks[check].kind == CheckKind::Reachable
                                   ? tr("The words of this formula encode the witnesses at bound %1.")
                                   : tr("The words of this formula encode the counterexamples at bound %1."))
                                  .arg(bound)};
        if (!plain.text.empty())
            sentences.prepend(tr("The model was lowered first."));
        sentences.append(tr("Letters: %L1. Abbreviations: %L2. Nodes: %L3 as written, %L4 expanded.")
                             .arg(reduction.alphabet.letters().size())
                             .arg(size.abbreviations)
                             .arg(size.written, 0, 'g', 9)
                             .arg(size.expanded, 0, 'g', size.expanded < 1e9 ? 9 : 3));
        made.summary = sentences.join(u' ');
        made.problem = std::make_shared<const NestedProblem>(std::move(reduction.problem));
        return made;
    }

    void listChecks()
    {
        const Document* document = m_workspace.current();
        const SnapshotPtr snapshot = document ? document->lastGoodSnapshot() : nullptr;
        setItems(&m_check, snapshot ? namesOf(snapshot->model->checks) : QStringList());
        m_check.setEnabled(m_check.count() > 0);
    }

    const Workspace& m_workspace;
    QComboBox& m_check;
    FormulaTree* m_tree;
};

} // namespace

QWidget* makeReductionPage(Ide& ide, QComboBox& choice)
{
    return new ReductionPage(ide, choice, new FormulaTree(ide.theme));
}

} // namespace nestor
