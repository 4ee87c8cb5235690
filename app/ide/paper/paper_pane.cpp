#include "app/ide/ide.h"
#include "app/ide/paper/paper.h"
#include "widgets/base/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStackedWidget>

namespace nestor {
namespace {

/// The paper's constructions, one at a time.
class PaperPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::PaperPane)

public:
    explicit PaperPane(Ide& ide)
        : m_construction(new QComboBox)
        , m_pages(new QStackedWidget)
    {
        identify(m_construction, "paper.construction", tr("Construction to show"));
        QVBoxLayout* column = makeColumn(this);
        m_strip = addStrip(column);
        m_strip->addWidget(m_construction);
        column->addWidget(m_pages);
        setFocusProxy(m_construction);

        QComboBox& pass = addChoice("paper.pass", tr("Pass of the lowering"));
        QComboBox& check = addChoice("paper.check", tr("Check to reduce"));
        m_strip->addStretch();
        addPage("lowering", tr("Lowered model"), makeLoweringPage(ide, pass), &pass);
        addPage("reduction", tr("Reduction to nested words"), makeReductionPage(ide, check), &check);
        addPage("runs", tr("Formula of all runs"), makeAllRunsPage(ide));
        addPage("pad", tr("Scratch pad for nested words"), makeFormulaPad(ide));

        m_construction->setCurrentIndex(
            std::max(0, m_construction->findData(ide.settings.text(u"paper/page"_s))));
        showChosenPage();
        connect(m_construction, &QComboBox::currentIndexChanged, this, [this, &ide] {
            ide.settings.set(u"paper/page"_s, m_construction->currentData());
            showChosenPage();
        });
        ide.addPane({"pane.paper", Area::Views, tr("Paper"), "paper", tr("Ctrl+5"), true}, this);
    }

private:
    QComboBox& addChoice(const char* id, const QString& name)
    {
        auto* choice = new QComboBox;
        identify(choice, id, name);
        choice->setToolTip(name);
        choice->setMinimumWidth(1);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_strip->addWidget(choice);
        return *choice;
    }

    void addPage(const char* id, const QString& title, QWidget* page, QComboBox* choice = nullptr)
    {
        m_construction->addItem(title, toQString(id));
        m_pages->addWidget(page);
        if (choice)
            m_choices[page] = choice;
    }

    void showChosenPage()
    {
        m_pages->setCurrentIndex(m_construction->currentIndex());
        for (const auto& [page, choice] : m_choices)
            choice->setVisible(page == m_pages->currentWidget());
    }

    QComboBox* m_construction;
    QStackedWidget* m_pages;
    QHBoxLayout* m_strip = nullptr;
    std::map<QWidget*, QComboBox*> m_choices; ///< By page.
};

} // namespace

void installPaper(Ide& ide)
{
    new PaperPane(ide);
}

} // namespace nestor
