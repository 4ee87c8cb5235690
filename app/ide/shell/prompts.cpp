#include "app/ide/shell/prompts.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace nestor {

QString Prompts::fileToOpen(QWidget* parent, const QString& folder, const QString& filter)
{
    return QFileDialog::getOpenFileName(parent, tr("Open"), folder, filter);
}

QString Prompts::fileToSave(QWidget* parent, const QString& suggestion, const QString& filter)
{
    QFileDialog dialog(parent, tr("Save As"), suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

int Prompts::ask(QWidget* parent, const QString& question, const QStringList& answers)
{
    QMessageBox box(QMessageBox::Warning, QCoreApplication::applicationName(), question, QMessageBox::Cancel,
                    parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers)
        buttons.append(box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole
                                                               : QMessageBox::DestructiveRole));
    box.setDefaultButton(buttons.front());
    box.exec();
    return static_cast<int>(buttons.indexOf(qobject_cast<QPushButton*>(box.clickedButton())));
}

} // namespace nestor
