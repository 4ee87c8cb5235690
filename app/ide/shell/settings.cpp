#include "app/ide/shell/settings.h"

#include "app/ide/document/files.h"
#include "widgets/base/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>

#include <map>

namespace nestor {
namespace {

constexpr qsizetype longestList = 1000;

bool is(const QVariant& value, QMetaType::Type type)
{
    return value.typeId() == type;
}

/// An escape takes all the hexadecimal digits after it, so a pair of quotes ends it.
QString quoted(const QString& text)
{
    QString written = text.startsWith(u'@') ? u"\"@"_s : u"\""_s;
    for (const QChar character : text) {
        if (character == u'\n')
            written += u"\\n"_s;
        else if (character < u' ')
            written += u"\\x%1\"\""_s.arg(static_cast<int>(character.unicode()), 0, 16);
        else if (character == u'"' || character == u'\\')
            written.append(u'\\').append(character);
        else
            written += character;
    }
    return written + u'"';
}

QString iniValue(const QVariant& value)
{
    if (is(value, QMetaType::QByteArray)) {
        QString written = u"@ByteArray("_s;
        for (const char byte : value.toByteArray())
            written += u"\\x"_s + QString::number(static_cast<unsigned char>(byte), 16);
        return written + u')';
    }
    QStringList items = value.toStringList();
    std::ranges::transform(items, items.begin(), quoted);
    return items.join(u", "_s);
}

std::string iniText(const QVariantMap& values)
{
    std::map<QString, QString> sections;
    for (const auto& [key, value] : values.asKeyValueRange()) {
        if (const QString written = iniValue(value); !written.isEmpty())
            sections[key.contains(u'/') ? key.section(u'/', 0, 0) : u"General"_s] +=
                key.section(u'/', -1) + u'=' + written + u'\n';
    }
    QStringList parts;
    for (const auto& [name, lines] : sections)
        parts.append(u"[%1]\n%2"_s.arg(name, lines));
    return parts.join(u'\n').toStdString();
}

} // namespace

Settings::Settings(QString path)
    : m_path(std::move(path))
    , m_values(load())
{
}

QVariantMap Settings::load()
{
    static const QRegularExpression plainKey(uR"(\A\w+(/\w+)?\z)"_s);
    const QFileInfo file(m_path);
    if (!file.exists())
        return {};
    QVariantMap values;
    bool isWhole = false;
    try {
        if (file.isFile() && std::cmp_less_equal(file.size(), maxFileBytes)) {
            const QSettings reader(m_path, QSettings::IniFormat);
            const QStringList keys = reader.allKeys();
            for (const QString& key : keys.filter(plainKey))
                values[key] = reader.value(key);
            isWhole = reader.status() == QSettings::NoError && values.size() == keys.size();
        }
    } catch (const std::bad_alloc&) { // Qt believes the length that a serialised value claims.
        values.clear();
    }
    if (!isWhole)
        noteDamage();
    return values;
}

void Settings::noteDamage()
{
    m_needsRepair = true;
    if (std::exchange(m_isDamaged, true))
        return;
    if (QFileInfo(m_path).isFile()) {
        const QString copy = m_path + u".damaged"_s;
        QFile::remove(copy);
        QFile::copy(m_path, copy);
    }
    emit damaged();
}

void Settings::read(const QString& key, const std::function<bool(const QVariant&)>& take)
{
    if (const QVariant value = m_values.value(key); value.isValid() && !take(value)) {
        noteDamage();
        set(key, {});
    }
}

QString Settings::text(const QString& key, QString fallback)
{
    read(key, [&](const QVariant& value) {
        if (is(value, QMetaType::QString))
            fallback = value.toString();
        return is(value, QMetaType::QString);
    });
    return fallback;
}

QString Settings::choice(const QString& key, const QStringList& choices)
{
    read(key, [&](const QVariant& value) {
        return is(value, QMetaType::QString)
               && (value.toString().isEmpty() || choices.contains(value.toString()));
    });
    return text(key);
}

QStringList Settings::list(const QString& key)
{
    // A list of one is written as its item.
    read(key, [](const QVariant& value) {
        return is(value, QMetaType::QString)
               || (is(value, QMetaType::QStringList) && value.toStringList().size() <= longestList);
    });
    QStringList items = m_values.value(key).toStringList();
    items.removeAll(QString());
    return items;
}

void Settings::set(const QString& key, const QVariant& value)
{
    m_values[key] = m_unsaved[key] = value;
    emit changed();
}

std::optional<QString> Settings::save()
{
    if (m_unsaved.isEmpty() && !m_needsRepair)
        return {};
    QVariantMap values = m_values; // The file may have been damaged or deleted since it was read.
    values.insert(load());
    values.insert(m_unsaved);
    QDir().mkpath(QFileInfo(m_path).path());
    if (auto error = writeSafely(m_path, iniText(values)))
        return error;
    m_unsaved.clear();
    m_needsRepair = false;
    return {};
}

} // namespace nestor
