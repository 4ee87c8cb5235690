#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/base/limits.h"
#include "widgets/base/controls.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>
#include <QToolButton>

namespace nestor {
namespace {

constexpr size_t mostParametersListed = 200;

/// Gives the model's parameters other values than its text does, as `--set` would. It has a tab only while
/// there are any.
class ParametersPane : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(nestor::ParametersPane)

public:
    explicit ParametersPane(Ide& ide)
        : m_ide(ide)
    {
        setWidgetResizable(true);
        ide.addPane({"pane.parameters", Area::Model, tr("Parameters"), "sliders", {}, true}, this);
        connect(&ide.workspace, &Workspace::modelChanged, this, &ParametersPane::refresh);
        refresh();
    }

private:
    struct Line {
        std::string name;
        QSpinBox* value;
        QToolButton* reset;
    };

    void refresh()
    {
        const Document* document = m_ide.workspace.current();
        const SnapshotPtr snapshot = document ? document->lastGoodSnapshot() : nullptr;
        std::vector<Parameter> parameters = snapshot ? snapshot->model->parameters : std::vector<Parameter>();
        parameters.resize(std::min(parameters.size(), mostParametersListed));
        m_ide.window.offerPane(this, !parameters.empty());
        m_ide.actions["pane.parameters"]->setEnabled(!parameters.empty());
        if (!std::ranges::equal(m_lines, parameters, {}, &Line::name, &Parameter::name))
            build(parameters);

        QStringList settings;
        for (size_t index = 0; index < parameters.size(); ++index) {
            const Line& line = m_lines[index];
            // One that has made the model faulty is in no snapshot that has a model.
            const auto set = document->overrides().find(line.name);
            const bool isSet = set != document->overrides().end();
            const int value = isSet ? set->second : parameters[index].value;
            if (const QSignalBlocker quiet(line.value); value != line.value->value())
                line.value->setValue(value);
            line.reset->setVisible(isSet);
            if (isSet)
                settings.append(u"%1 = %2"_s.arg(toQString(line.name)).arg(value));
        }
        // The tab says so, since all verdicts are then about another model than the text shows.
        m_ide.window.setPaneTitle(this, settings.isEmpty() ? tr("Parameters")
                                        : settings.size() == 1
                                            ? settings.front()
                                            : tr("%1 parameters set").arg(settings.size()));
    }

    void build(const std::vector<Parameter>& parameters)
    {
        m_lines.clear();
        setFocusProxy(nullptr);
        auto* page = new QWidget;
        setLook(page, "surface");
        auto* grid = new QGridLayout(page);
        for (const Parameter& parameter : parameters) {
            const QString name = toQString(parameter.name);
            const Line& line = m_lines.emplace_back(Line{parameter.name, new QSpinBox, new QToolButton});
            line.value->setObjectName(u"parameter."_s + name);
            line.value->setAccessibleName(name);
            line.value->setRange(-maxLiteral, maxLiteral);
            line.reset->setObjectName(u"parameter.reset."_s + name);
            line.reset->setText(tr("Use the Text’s Value"));
            connect(line.value, &QSpinBox::valueChanged, this,
                    [this, key = line.name](int value) { set(key, value); });
            connect(line.reset, &QToolButton::clicked, this, [this, key = line.name] { set(key, {}); });
            const int row = static_cast<int>(m_lines.size()) - 1;
            grid->addWidget(makeLabel(name), row, 0);
            grid->addWidget(line.value, row, 1);
            grid->addWidget(line.reset, row, 2);
        }
        QLabel* hint = makeLabel(
            tr("A value set here counts instead of the text’s, until this tab is closed."), "muted");
        hint->setWordWrap(true);
        grid->addWidget(hint, grid->rowCount(), 0, 1, 4);
        grid->setColumnStretch(3, 1);
        grid->setRowStretch(grid->rowCount(), 1);
        setWidget(page);
        setFocusProxy(m_lines.empty() ? nullptr : m_lines.front().value);
    }

    void set(const std::string& name, std::optional<int> value)
    {
        Document& document = *m_ide.workspace.current();
        std::map<std::string, int> overrides = document.overrides();
        if (value)
            overrides[name] = *value;
        else
            overrides.erase(name);
        document.setOverrides(std::move(overrides));
    }

    Ide& m_ide;
    std::vector<Line> m_lines;
};

} // namespace

void installParameters(Ide& ide)
{
    new ParametersPane(ide);
}

} // namespace nestor
