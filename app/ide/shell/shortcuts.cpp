#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/editor/code_editor.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPlainTextEdit>

namespace nestor {
namespace {

/// These mean something of their own in each text field.
bool editsText(const QAction& action)
{
    return action.objectName().startsWith(u"edit.") && !action.objectName().startsWith(u"edit.find");
}

bool isKeyOf(const QAction& action, const QKeyEvent& key)
{
    const Qt::KeyboardModifiers held = key.modifiers() & ~Qt::KeypadModifier;
    const auto has = [&](Qt::KeyboardModifiers modifiers) {
        return action.shortcuts().contains(QKeySequence(QKeyCombination(modifiers, Qt::Key(key.key()))));
    };
    // On many keyboards a sign such as `+` takes Shift.
    const bool isSign = key.key() < Qt::Key_A && key.key() != Qt::Key_Space;
    return has(held) || (isSign && has(held & ~Qt::ShiftModifier));
}

/// A widget may claim any key before the commands see it, as a text field claims Ctrl+E. This refuses every
/// claim to the key of a command that edits no text. It also steps by PageUp and PageDown, which is all that
/// a presenter's remote sends.
class Shortcuts : public QObject {
public:
    explicit Shortcuts(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
    {
        qApp->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if ((event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            || !watched->isWidgetType() || !m_ide.window.holdsPanes(static_cast<QWidget*>(watched)->window()))
            return false;
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (event->type() == QEvent::KeyPress)
            return steps(key, *watched);
        const bool isCommand = std::ranges::any_of(m_ide.actions.all(), [&](const QAction* action) {
            return !editsText(*action) && isKeyOf(*action, key);
        });
        if (isCommand)
            event->ignore();
        return isCommand;
    }

    [[nodiscard]] bool steps(const QKeyEvent& key, const QObject& receiver) const
    {
        const bool isText =
            qobject_cast<const CodeEditor*>(&receiver) || qobject_cast<const QPlainTextEdit*>(&receiver);
        if ((key.key() != Qt::Key_PageUp && key.key() != Qt::Key_PageDown)
            || (key.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier || !m_ide.run.data()
            || m_ide.run.data()->length() == 0 || (isText && !m_ide.theme.isPresenting()))
            return false;
        m_ide.actions[key.key() == Qt::Key_PageUp ? "run.previous" : "run.next"]->trigger();
        return true;
    }

    Ide& m_ide;
};

} // namespace

void installShortcuts(Ide& ide)
{
    new Shortcuts(ide);
}

} // namespace nestor
