#include "app/ide/document/import_dialog.h"

#include "widgets/base/controls.h"
#include "widgets/base/text.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>

namespace nestor {
namespace {

class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(nestor::ImportDialog)

public:
    ImportDialog(QWidget* parent, const QString& fileName, ImportFormat format)
        : QDialog(parent)
        , m_grid(new QGridLayout(this))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName(u"import"_s);
        setWindowTitle(tr("Import %1").arg(fileName));
        m_grid->setColumnStretch(1, 1);
        if (format == ImportFormat::Bpmn) {
            addChoice("import.one", tr("&One case"), tr("Checks the diagram as it is drawn."),
                      [](ImportOptions&) {});
            addChoice("import.cases", tr("&Any number of cases at once"),
                      tr("Each case is a value. Add shared data and rules, and prove them for all."),
                      [](ImportOptions& options) { options.cases = true; });
        } else if (format == ImportFormat::CounterMachine) {
            addChoice("import.unary", tr("&Unary counters"), tr("A counter is the size of a relation."),
                      [](ImportOptions&) {});
            addChoice("import.binary", tr("&Binary counters"), tr("A counter is the length of a chain."),
                      [](ImportOptions& options) { options.counters = CounterEncoding::Binary; });
        } else {
            addNetChoices();
        }
        m_choices.front().first->setChecked(true);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole)->setObjectName(u"import.accept"_s);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_grid->addWidget(buttons, m_grid->rowCount(), 0, 1, 2);
    }

    [[nodiscard]] ImportOptions options() const
    {
        ImportOptions options;
        for (const auto& [button, apply] : m_choices) {
            if (button->isChecked())
                apply(options);
        }
        return options;
    }

private:
    using Apply = std::function<void(ImportOptions&)>;

    QRadioButton* addChoice(const char* id, const QString& text, const QString& explanation, Apply apply)
    {
        auto* button = new QRadioButton(text);
        button->setObjectName(toQString(id));
        button->setAccessibleDescription(explanation);
        QLabel* label = makeLabel(explanation, "muted");
        label->setContentsMargins(22, 0, 0, 8);
        m_grid->addWidget(button, m_grid->rowCount(), 0, 1, 2);
        m_grid->addWidget(label, m_grid->rowCount(), 0, 1, 2);
        m_choices.emplace_back(button, std::move(apply));
        return button;
    }

    void addNetChoices()
    {
        auto* capacity = new QSpinBox;
        identify(capacity, "import.limit", tr("Capacity"));
        capacity->setRange(1, maxCapacity);
        capacity->setValue(2);
        capacity->setEnabled(false);
        addChoice("import.automatic", tr("&As many tokens as the net needs"),
                  tr("Finds a capacity that suffices, or else makes tokens values."), [](ImportOptions&) {});
        QRadioButton* counted = addChoice(
            "import.capacity", tr("A &capacity of"), tr("A transition that would overfill a place waits."),
            [capacity](ImportOptions& options) { options.capacity = capacity->value(); });
        const int row = m_grid->rowCount() - 2;
        m_grid->removeWidget(counted);
        m_grid->addWidget(counted, row, 0);
        m_grid->addWidget(capacity, row, 1, Qt::AlignLeft);
        connect(counted, &QRadioButton::toggled, capacity, &QWidget::setEnabled);
        addChoice("import.tokens", tr("&Tokens as values"),
                  tr("A place holds any number. Verdicts depend on the bound."),
                  [](ImportOptions& options) { options.tokens = true; });
    }

    QGridLayout* m_grid;
    std::vector<std::pair<QRadioButton*, Apply>> m_choices;
};

} // namespace

void askImportOptions(QWidget* parent, const QString& fileName, std::optional<ImportFormat> format,
                      std::function<void(const ImportOptions&)> then)
{
    if (!format || format == ImportFormat::PddlDomain || format == ImportFormat::PddlProblem) {
        then({});
        return;
    }
    auto* dialog = new ImportDialog(parent, fileName, *format);
    QObject::connect(dialog, &QDialog::accepted, dialog,
                     [dialog, then = std::move(then)] { then(dialog->options()); });
    dialog->open();
}

} // namespace nestor
