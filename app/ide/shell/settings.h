#pragma once

#include <QObject>
#include <QVariant>

#include <functional>
#include <optional>

namespace nestor {

/// The settings file, in the INI dialect of QSettings. A value of the wrong kind counts as damage and gives
/// way to the default. QSettings only reads the file: on a disk that is nearly full it would replace the file
/// with an empty one and report success, and the file holds text that the user has typed.
class Settings : public QObject {
    Q_OBJECT

public:
    explicit Settings(QString path);

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Something could not be read. The file as it was is then kept, with ".damaged" added to its name.
    [[nodiscard]] bool isDamaged() const { return m_isDamaged; }

    /// Hands a value that is set to `take`, which returns whether it makes sense.
    void read(const QString& key, const std::function<bool(const QVariant&)>& take);
    [[nodiscard]] QString text(const QString& key, QString fallback = {});
    /// One of the choices, or else empty.
    [[nodiscard]] QString choice(const QString& key, const QStringList& choices);
    [[nodiscard]] QStringList list(const QString& key);

    /// The value is a string, a list of strings or bytes. A null one removes the key.
    void set(const QString& key, const QVariant& value);
    /// Writes what has been set over what the file has by now, since another IDE may have written to it.
    /// Returns why it failed, and the file is then as it was.
    [[nodiscard]] std::optional<QString> save();

signals:
    void changed();
    void damaged();

private:
    [[nodiscard]] QVariantMap load();
    void noteDamage();

    QString m_path;
    bool m_isDamaged = false;
    bool m_needsRepair = false;
    QVariantMap m_values;
    QVariantMap m_unsaved;
};

} // namespace nestor
