#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/model/data.h"
#include "core/runs/catalogues.h"
#include "core/semantics/names.h"
#include "widgets/base/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace nestor {
namespace {

constexpr int mostFactsListed = 100;

/// Edits the catalogue of the run. Each change that the model allows starts a simulation from it; one that it
/// does not stays here as a draft, under the reason.
class CataloguePane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::CataloguePane)

public:
    explicit CataloguePane(Ide& ide)
        : m_ide(ide)
        , m_area(new QScrollArea)
        , m_refusal(makeLabel())
        , m_runner(ide.jobs, [this](const QString& reason) { refuse(reason); })
    {
        QAction* draw = ide.actions.add(
            {"run.drawCatalogue", Menu::Run, 20, tr("Draw a Catalo&gue at Random"), {}, "random"},
            [this] { drawAtRandom(); });
        draw->setIconText(tr("Draw at Random"));
        identify(m_area, "catalogue", tr("Catalogue of the run"));
        m_area->setWidgetResizable(true);
        m_refusal->setObjectName(u"catalogue.refusal"_s);
        m_refusal->setWordWrap(true);
        QVBoxLayout* column = makeColumn(this);
        QHBoxLayout* strip = addStrip(column);
        strip->addWidget(makeButton(draw, Qt::ToolButtonTextBesideIcon));
        QLabel* hint = makeLabel(tr("A change starts a new simulation."), "muted");
        hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        strip->addWidget(hint, 1);
        addStrip(column, "notice")->addWidget(m_refusal);
        column->addWidget(m_area, 1);
        setFocusProxy(m_area);
        ide.addPane({"pane.catalogue", Area::Tools, tr("Catalogue"), "book", {}, true}, this);
        connect(&ide.run, &Run::changed, this, &CataloguePane::followRun);
        followRun();
    }

private:
    [[nodiscard]] const Model& model() const { return *m_snapshot->model; }

    void followRun()
    {
        const RunDataPtr& run = m_ide.run.data();
        const bool applies = run && hasCatalogue(run->model());
        m_ide.window.offerPane(this, applies);
        for (const char* id : {"pane.catalogue", "run.drawCatalogue"})
            m_ide.actions[id]->setEnabled(applies);
        const SnapshotPtr snapshot = applies ? run->snapshot : nullptr;
        Catalogue catalogue = applies ? run->replay.databases.front().catalogue() : Catalogue();
        // The run of an earlier change may arrive while the next is looked at.
        if (snapshot == m_snapshot && (catalogue == m_draft || m_runner.isBusy()))
            return;
        m_runner.cancel();
        m_snapshot = snapshot;
        m_draft = std::move(catalogue);
        refuse({});
        build();
    }

    void refuse(const QString& reason)
    {
        m_refusal->setText(reason);
        m_refusal->parentWidget()->setVisible(!reason.isEmpty());
    }

    void drawAtRandom()
    {
        m_ide.window.showPane(this);
        m_runner.start(
            [snapshot = m_snapshot, most = m_ide.workspace.current()->catalogueSize(),
             seed = ++m_draws](const Job& job) {
                Budget budget = job.budget();
                return randomCatalogue(*snapshot->model, most, seed, budget);
            },
            [this](std::optional<Catalogue> drawn) {
                if (!drawn) {
                    refuse(tr("No catalogue of this size was found that meets the constraints."));
                    return;
                }
                m_draft = std::move(*drawn);
                apply();
            });
    }

    void apply()
    {
        build();
        m_runner.start(
            [snapshot = m_snapshot, draft = m_draft](const Job& job) {
                Budget budget = job.budget();
                return refusalOf(*snapshot->model, draft, budget);
            },
            [this](const std::optional<Refusal>& refusal) {
                refuse(refusal ? tr("Not in use yet: %1").arg(translated(refusal->message)) : QString());
                if (!refusal)
                    m_ide.run.show({.snapshot = m_snapshot,
                                    .trace = {.bound = m_ide.run.data()->trace.bound, .catalogue = m_draft}});
            });
    }

    void showEvent(QShowEvent* /*event*/) override { build(); }

    /// The control with the name of the one that had the keyboard gets it again.
    void build()
    {
        if (!isVisible())
            return;
        const QString focused =
            m_area->isAncestorOf(window()->focusWidget()) ? window()->focusWidget()->objectName() : QString();
        const int scrolled = m_area->verticalScrollBar()->value();
        if (!focused.isEmpty())
            m_area->setFocus();
        if (QWidget* old = m_area->takeWidget())
            old->deleteLater(); // One of its controls may be what has called.
        auto* page = new QWidget;
        setLook(page, "surface");
        m_column = new QVBoxLayout(page);
        m_column->setContentsMargins(8, 4, 8, 4);
        for (TypeId type = 0; m_snapshot && type < std::ssize(model().types); ++type) {
            if (isCatalogueType(model().types[type]))
                addValues(type);
        }
        for (RelationId id = 0; m_snapshot && id < std::ssize(model().relations); ++id) {
            if (model().relations[id].given && model().relations[id].kind == Relation::Kind::Plain)
                addFacts(id);
        }
        m_column->addStretch();
        m_area->setWidget(page);
        page->adjustSize();
        m_area->verticalScrollBar()->setValue(scrolled);
        if (QWidget* again = focused.isEmpty() ? nullptr : page->findChild<QWidget*>(focused))
            again->setFocus();
    }

    static void name(QWidget* control, const QString& id, const QString& text)
    {
        control->setObjectName(u"catalogue."_s + id);
        control->setAccessibleName(text);
        control->setToolTip(text);
    }

    QToolButton* makeEdit(const char* icon, const QString& subject, const QString& text,
                          const std::function<void()>& edit)
    {
        auto* button = new QToolButton;
        button->setIcon(m_ide.theme.icon(icon));
        name(button, toQString(icon) + u'.' + subject, text.arg(subject));
        connect(button, &QToolButton::clicked, this, [this, edit] {
            edit();
            apply();
        });
        return button;
    }

    QComboBox* makeChoice(const QString& subject, TypeId type, bool optional, std::optional<Value> chosen,
                          const std::function<void(std::optional<Value>)>& edit)
    {
        std::vector<std::optional<Value>> values(optional || !chosen ? 1 : 0);
        std::ranges::copy(valuesOf(model(), m_draft, type), std::back_inserter(values));
        auto* box = new QComboBox;
        name(box, subject, subject);
        for (const std::optional<Value> value : values)
            box->addItem(value ? toQString(valueName(model(), *value, type)) : u"none"_s);
        box->setCurrentIndex(static_cast<int>(std::ranges::find(values, chosen) - values.begin()));
        connect(box, &QComboBox::activated, this, [this, values, edit](int index) {
            edit(values[index]);
            apply();
        });
        return box;
    }

    /// The grid has a column to remove a row, then those that the caller fills.
    QGridLayout* addSection(const QString& title, const std::function<bool()>& add)
    {
        auto* heading = new QHBoxLayout;
        heading->addWidget(makeLabel(title, "title"));
        heading->addWidget(makeEdit("add", title, tr("Add to %1"), [this, add] {
            if (!add())
                m_ide.inform(tr("There is nothing more to add here."));
        }));
        heading->addStretch();
        m_column->addLayout(heading);
        auto* line = new QHBoxLayout;
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(2);
        line->addLayout(grid);
        line->addStretch();
        m_column->addLayout(line);
        return grid;
    }

    void addValues(TypeId type)
    {
        const Type& declared = model().types[type];
        QGridLayout* grid =
            addSection(toQString(declared.name), [this, type] { return addValue(model(), m_draft, type); });
        int row = 0;
        for (const Value value : m_draft.values) {
            if (model().constants[value.constantId()].type != type)
                continue;
            const QString text = toQString(valueName(model(), value, type));
            grid->addWidget(makeEdit("close", text, tr("Remove %1"),
                                     [this, value] { removeValue(model(), m_draft, value); }),
                            row, 0);
            if (declared.entity && model().relations[*declared.entity].given)
                addEntity(*grid, row, value, text);
            else
                grid->addWidget(makeLabel(text), row, 1);
            ++row;
        }
    }

    void addEntity(QGridLayout& grid, int row, Value value, const QString& text)
    {
        const Type& type = model().types[model().constants[value.constantId()].type];
        const Fact exists{*type.entity, {value}};
        auto* box = new QCheckBox(text);
        name(box, text, tr("Whether %1 exists, or can only be referred to").arg(text));
        box->setChecked(std::ranges::binary_search(m_draft.facts, exists));
        connect(box, &QCheckBox::clicked, this, [this, exists] {
            if (std::erase(m_draft.facts, exists) == 0)
                addFact(m_draft, exists);
            complete(model(), m_draft);
            apply();
        });
        grid.addWidget(box, row, 1);
        for (int index = 0; index < std::ssize(type.fields) && box->isChecked(); ++index) {
            const RelationId field = type.fields[index];
            const Column& column = model().relations[field].columns[1];
            const auto fact = std::ranges::lower_bound(m_draft.facts, Fact{field, {value}});
            const bool isSet =
                fact != m_draft.facts.end() && fact->relation == field && fact->values[0] == value;
            grid.addWidget(makeLabel(toQString(column.name), "muted"), row, 2 + 2 * index);
            grid.addWidget(makeChoice(text + u'.' + toQString(column.name), column.type,
                                      model().relations[field].optional,
                                      isSet ? std::optional(fact->values[1]) : std::nullopt,
                                      [this, field, value](std::optional<Value> chosen) {
                                          setField(m_draft, field, value, chosen);
                                      }),
                           row, 3 + 2 * index);
        }
    }

    void addFacts(RelationId id)
    {
        const Relation& relation = model().relations[id];
        QGridLayout* grid =
            addSection(toQString(relation.name), [this, id] { return addSomeFact(model(), m_draft, id); });
        int row = 0;
        for (const Fact& fact : m_draft.facts) {
            if (fact.relation != id)
                continue;
            if (row == mostFactsListed) {
                m_column->addWidget(makeLabel(tr("and more, not listed"), "muted"));
                return;
            }
            const QString text = toQString(factText(model(), fact));
            grid->addWidget(
                makeEdit("close", text, tr("Remove %1"), [this, fact] { std::erase(m_draft.facts, fact); }),
                row, 0);
            if (fact.values.empty())
                grid->addWidget(makeLabel(text), row, 1);
            for (int column = 0; column < std::ssize(fact.values); ++column) {
                const auto edit = [this, fact, column](std::optional<Value> chosen) {
                    Fact changed = fact;
                    changed.values[column] = *chosen;
                    std::erase(m_draft.facts, fact);
                    addFact(m_draft, std::move(changed));
                };
                grid->addWidget(
                    makeChoice(u"%1 %2.%3"_s.arg(toQString(relation.name)).arg(row + 1).arg(column + 1),
                               relation.columns[column].type, false, fact.values[column], edit),
                    row, 1 + column);
            }
            ++row;
        }
    }

    Ide& m_ide;
    QScrollArea* m_area;
    QLabel* m_refusal;
    QVBoxLayout* m_column = nullptr; ///< Of the page that is being built.
    SnapshotPtr m_snapshot; ///< Null unless its model has a catalogue.
    Catalogue m_draft;
    unsigned m_draws = 0;
    JobRunner m_runner;
};

} // namespace

void installCatalogue(Ide& ide)
{
    new CataloguePane(ide);
}

} // namespace nestor
