<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ActionRegistry</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Navigate</source>
        <translation>&amp;Navigieren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lauf</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
</context>
<context>
    <name>Ide</name>
    <message>
        <source>This run breaks %1, and must not be possible.</source>
        <translation>Dieser Lauf verletzt %1 und darf nicht möglich sein.</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Expected an operator, or the end of the formula.</source>
        <translation>Ein Operator oder das Ende der Formel wird erwartet.</translation>
    </message>
    <message>
        <source>This name has no closing quotation mark.</source>
        <translation>Diesem Namen fehlt das schließende Anführungszeichen.</translation>
    </message>
    <message>
        <source>This character can only stand in a name in double quotes.</source>
        <translation>Dieses Zeichen darf nur in einem Namen in doppelten Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>The formula is nested more than %1 deep.</source>
        <translation>Die Formel ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Expected an operator, or a closing parenthesis.</source>
        <translation>Ein Operator oder eine schließende Klammer wird erwartet.</translation>
    </message>
    <message>
        <source>Expected a formula.</source>
        <translation>Eine Formel wird erwartet.</translation>
    </message>
    <message>
        <source>The formula has more than %1 propositions.</source>
        <translation>Die Formel hat mehr als %1 Aussagen.</translation>
    </message>
    <message>
        <source>Action that creates a value</source>
        <translation>Aktion, die einen Wert erzeugt</translation>
    </message>
    <message>
        <source>Action that moves a value</source>
        <translation>Aktion, die einen Wert verschiebt</translation>
    </message>
    <message>
        <source>Action that changes a state</source>
        <translation>Aktion, die einen Zustand ändert</translation>
    </message>
    <message>
        <source>Action on all answers at once</source>
        <translation>Aktion auf allen Antworten zugleich</translation>
    </message>
    <message>
        <source>Artifact with a lifecycle</source>
        <translation>Artefakt mit Lebenszyklus</translation>
    </message>
    <message>
        <source>Invariant: never both</source>
        <translation>Invariante: nie beides</translation>
    </message>
    <message>
        <source>Invariant: a column is a key</source>
        <translation>Invariante: eine Spalte ist Schlüssel</translation>
    </message>
    <message>
        <source>Invariant: no deadlock</source>
        <translation>Invariante: keine Verklemmung</translation>
    </message>
    <message>
        <source>Reachable: it can happen</source>
        <translation>Erreichbarkeit: es kann geschehen</translation>
    </message>
    <message>
        <source>Property: every request is answered</source>
        <translation>Eigenschaft: jede Bitte wird beantwortet</translation>
    </message>
    <message>
        <source>Property: answered, if an action is fair</source>
        <translation>Eigenschaft: beantwortet, wenn eine Aktion fair ist</translation>
    </message>
    <message>
        <source>Property: one thing comes before another</source>
        <translation>Eigenschaft: eines kommt vor dem anderen</translation>
    </message>
    <message>
        <source>Property: once true, true for good</source>
        <translation>Eigenschaft: einmal wahr, für immer wahr</translation>
    </message>
    <message>
        <source>Property: it lasts until something else</source>
        <translation>Eigenschaft: es gilt, bis etwas anderes eintritt</translation>
    </message>
    <message>
        <source>Property: again and again</source>
        <translation>Eigenschaft: immer wieder</translation>
    </message>
    <message>
        <source>Ranges over the values that are active now.</source>
        <translation>Läuft über die Werte, die jetzt aktiv sind.</translation>
    </message>
    <message>
        <source>Run-wide: ranges over all values that are active at some time in the run, and follows each through time.</source>
        <translation>Laufweit: läuft über alle Werte, die irgendwann im Lauf aktiv sind, und verfolgt jeden durch die Zeit.</translation>
    </message>
    <message>
        <source>Ranges over the positions of the run, or over sets of them.</source>
        <translation>Läuft über die Positionen des Laufs oder über Mengen davon.</translation>
    </message>
    <message>
        <source>A parameter: one step takes all answers of the guard.</source>
        <translation>Ein Parameter: Ein Schritt nimmt alle Antworten des Wächters.</translation>
    </message>
    <message>
        <source>A parameter: a constant or a value in the window.</source>
        <translation>Ein Parameter: eine Konstante oder ein Wert im Fenster.</translation>
    </message>
    <message>
        <source>An input: a new value, a constant or a value in the window.</source>
        <translation>Eine Eingabe: ein neuer Wert, eine Konstante oder ein Wert im Fenster.</translation>
    </message>
    <message>
        <source>A fresh value, never seen before.</source>
        <translation>Ein frischer Wert, der noch nie vorkam.</translation>
    </message>
    <message>
        <source>Takes every answer of the condition, before the step.</source>
        <translation>Nimmt jede Antwort an, die die Bedingung vor dem Schritt hat.</translation>
    </message>
    <message>
        <source>There is no declared name here.</source>
        <translation>Hier steht kein deklarierter Name.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name: use letters, digits and &apos;_&apos;, with no digit first.</source>
        <translation>„%1“ ist kein Name: Erlaubt sind Buchstaben, Ziffern und „_“, am Anfang keine Ziffer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a reserved word and cannot be used as a name.</source>
        <translation>„%1“ ist ein reserviertes Wort und kann kein Name sein.</translation>
    </message>
    <message>
        <source>An error may hide some uses of this name. Correct it first.</source>
        <translation>Ein Fehler könnte Verwendungen dieses Namens verbergen. Beheben Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would clash with another name, or change what one refers to.</source>
        <translation>„%1“ würde mit einem anderen Namen kollidieren oder dessen Bedeutung ändern.</translation>
    </message>
    <message>
        <source>as expected</source>
        <translation>wie erwartet</translation>
    </message>
    <message>
        <source>not as expected</source>
        <translation>nicht wie erwartet</translation>
    </message>
    <message>
        <source>unknown or vacuous</source>
        <translation>unbekannt oder gegenstandslos</translation>
    </message>
    <message>
        <source>missing jobs</source>
        <translation>fehlende Aufträge</translation>
    </message>
    <message>
        <source>models with errors</source>
        <translation>Modelle mit Fehlern</translation>
    </message>
    <message>
        <source>Met by %1.</source>
        <translation>Erfüllt durch %1.</translation>
    </message>
    <message>
        <source>Broken by %1.</source>
        <translation>Verletzt durch %1.</translation>
    </message>
    <message>
        <source>Witness</source>
        <translation>Zeuge</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Gegenbeispiel</translation>
    </message>
    <message>
        <source>(expected to fail)</source>
        <translation>(soll fehlschlagen)</translation>
    </message>
    <message>
        <source>bound %1 · states: %2 · %3 s</source>
        <translation>Schranke %1 · Zustände: %2 · %3 s</translation>
    </message>
    <message>
        <source>Lifecycles</source>
        <translation>Lebenszyklen</translation>
    </message>
    <message>
        <source>Text of the model</source>
        <translation>Text des Modells</translation>
    </message>
    <message>
        <source>Without a result</source>
        <translation>Ohne Ergebnis</translation>
    </message>
    <message>
        <source>%1 could not be checked</source>
        <translation>%1 konnte nicht geprüft werden</translation>
    </message>
    <message>
        <source>%1: the job for %2 at bound %3 is missing</source>
        <translation>%1: Der Auftrag für %2 bei Schranke %3 fehlt</translation>
    </message>
    <message>
        <source>Nestor report</source>
        <translation>Nestor-Bericht</translation>
    </message>
    <message>
        <source>Light or dark</source>
        <translation>Hell oder dunkel</translation>
    </message>
    <message>
        <source>A verdict at bound b speaks of the runs whose steps touch only the b most recent values. Every counterexample and witness is a real run, with or without a bound.</source>
        <translation>Ein Ergebnis bei Schranke b betrifft die Läufe, deren Schritte nur die b neuesten Werte berühren. Jedes Gegenbeispiel und jeder Zeuge ist ein echter Lauf, mit oder ohne Schranke.</translation>
    </message>
    <message>
        <source>This lifecycle is too large to draw.</source>
        <translation>Dieser Lebenszyklus ist zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>The search at bound %1 was cut short: an edge marked ? may or may not be taken, and some edges may be missing.</source>
        <translation>Die Suche bei Schranke %1 wurde abgebrochen: Bei einer Kante mit ? ist offen, ob sie genommen wird, und Kanten können fehlen.</translation>
    </message>
    <message>
        <source>An action that is struck out never takes its edge at bound %1. No edge leaves a state with a thick border.</source>
        <translation>Eine durchgestrichene Aktion nimmt ihre Kante bei Schranke %1 nie. Aus einem dick umrandeten Zustand führt keine Kante.</translation>
    </message>
    <message>
        <source>Initial database</source>
        <translation>Anfangsdatenbank</translation>
    </message>
    <message>
        <source>The steps up to here are left out</source>
        <translation>Die Schritte bis hierher sind ausgelassen</translation>
    </message>
    <message>
        <source>Then the bound forbids %1.</source>
        <translation>Dann verbietet die Schranke %1.</translation>
    </message>
    <message>
        <source>Relations that stay empty are left out.</source>
        <translation>Relationen, die leer bleiben, sind ausgelassen.</translation>
    </message>
    <message>
        <source>The loop begins with step %1.</source>
        <translation>Die Schleife beginnt mit Schritt %1.</translation>
    </message>
    <message>
        <source>Then this loop, forever:</source>
        <translation>Dann für immer diese Schleife:</translation>
    </message>
    <message>
        <source>Too many facts to show: %1.</source>
        <translation>Zu viele Fakten zum Anzeigen: %1.</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Erster Schritt</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Voriger Schritt</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Letzter Schritt</translation>
    </message>
    <message>
        <source>After step %1 of %2</source>
        <translation>Nach Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Nested word</source>
        <translation>Geschachteltes Wort</translation>
    </message>
    <message>
        <source>The nested word is too long to draw.</source>
        <translation>Das geschachtelte Wort ist zu lang zum Zeichnen.</translation>
    </message>
    <message>
        <source>repeats forever</source>
        <translation>wiederholt sich endlos</translation>
    </message>
    <message>
        <source>Each step pops (↑) the recent values, pushes (↓) back those that stay, and pushes its new ones. An arc joins a push to its pop.</source>
        <translation>Jeder Schritt nimmt die neuesten Werte vom Stapel (↑), legt die bleibenden zurück (↓) und legt seine neuen darauf. Ein Bogen verbindet ein Push mit seinem Pop.</translation>
    </message>
    <message>
        <source>The lowered model would pass the limit of %1 relations.</source>
        <translation>Das reduzierte Modell würde das Limit von %1 Relationen überschreiten.</translation>
    </message>
    <message>
        <source>Lowering this would pass the limit of %1 ways to put constants in one list of variables or columns.</source>
        <translation>Die Reduktion würde hier das Limit von %1 Möglichkeiten überschreiten, Konstanten in eine Liste von Variablen oder Spalten einzusetzen.</translation>
    </message>
    <message>
        <source>Lowering this would pass the limit of %1 atoms, operators and variables.</source>
        <translation>Die Reduktion würde hier das Limit von %1 Atomen, Operatoren und Variablen überschreiten.</translation>
    </message>
    <message>
        <source>The lowered model would pass the limit of %1 actions.</source>
        <translation>Das reduzierte Modell würde das Limit von %1 Aktionen überschreiten.</translation>
    </message>
    <message>
        <source>Inputs become fresh values or parameters (Appendix F.3)</source>
        <translation>Eingaben werden zu frischen Werten oder Parametern (Anhang F.3)</translation>
    </message>
    <message>
        <source>An action for each way that fresh values coincide (Appendix F.2)</source>
        <translation>Eine Aktion für jede Art, wie frische Werte zusammenfallen (Anhang F.2)</translation>
    </message>
    <message>
        <source>Constraints move into the guards</source>
        <translation>Constraints wandern in die Wächter</translation>
    </message>
    <message>
        <source>&apos;for&apos;, &apos;if&apos;, &apos;set&apos; and &apos;del&apos; with &apos;_&apos; become plain steps</source>
        <translation>„for“, „if“, „set“ und „del“ mit „_“ werden zu einfachen Schritten</translation>
    </message>
    <message>
        <source>A bulk step becomes many steps under a lock (Appendix F.4)</source>
        <translation>Ein Sammelschritt wird zu vielen Schritten unter einer Sperre (Anhang F.4)</translation>
    </message>
    <message>
        <source>Constants move into the names of relations (Appendix F.1)</source>
        <translation>Konstanten wandern in die Namen der Relationen (Anhang F.1)</translation>
    </message>
    <message>
        <source>All types become one</source>
        <translation>Alle Typen werden zu einem</translation>
    </message>
    <message>
        <source>The lowered model could not be read back.</source>
        <translation>Das reduzierte Modell ließ sich nicht wieder einlesen.</translation>
    </message>
    <message>
        <source>Once lowered, &apos;%1&apos; creates its fresh values before it reaches its answers, and needs a bound that is higher by %2. That lets other actions reach further too, so a verdict that depends on the bound may differ.</source>
        <translation>Nach der Reduktion erzeugt „%1“ seine frischen Werte, bevor es seine Antworten erreicht, und braucht eine um %2 höhere Schranke. Damit reichen auch andere Aktionen weiter, sodass ein Ergebnis, das von der Schranke abhängt, abweichen kann.</translation>
    </message>
    <message>
        <source>The word must start with I0.</source>
        <translation>Das Wort muss mit I0 beginnen.</translation>
    </message>
    <message>
        <source>An action must follow I0, not &apos;%1&apos;.</source>
        <translation>Auf I0 muss eine Aktion folgen, nicht „%1“.</translation>
    </message>
    <message>
        <source>The loop must start at an action.</source>
        <translation>Die Schleife muss bei einer Aktion beginnen.</translation>
    </message>
    <message>
        <source>Only the first letter may be I0.</source>
        <translation>Nur der erste Buchstabe darf I0 sein.</translation>
    </message>
    <message>
        <source>There is no letter &apos;%1&apos; at bound %2.</source>
        <translation>Bei Schranke %2 gibt es keinen Buchstaben „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot follow &apos;%2&apos;: pops count up from 0, then pushes count down.</source>
        <translation>„%1“ kann nicht auf „%2“ folgen: Pops zählen von 0 aufwärts, dann zählen Pushes abwärts.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names a value that its block neither pops nor creates.</source>
        <translation>„%1“ nennt einen Wert, den sein Block weder vom Stapel nimmt noch erzeugt.</translation>
    </message>
    <message>
        <source>The block must push every new value, from -1 to -%1.</source>
        <translation>Der Block muss jeden neuen Wert auf den Stapel legen, von -1 bis -%1.</translation>
    </message>
    <message>
        <source>%1 is gone after this step, so &apos;push %2&apos; must go.</source>
        <translation>%1 ist nach diesem Schritt verschwunden, also muss „push %2“ entfallen.</translation>
    </message>
    <message>
        <source>%1 is still there after this step, so &apos;push %2&apos; is missing.</source>
        <translation>%1 ist nach diesem Schritt noch da, also fehlt „push %2“.</translation>
    </message>
    <message>
        <source>The block must pop the whole window, which has size %1, but it pops %2.</source>
        <translation>Der Block muss das ganze Fenster der Größe %1 vom Stapel nehmen, nimmt aber %2.</translation>
    </message>
    <message>
        <source>Block %1 breaks the condition &apos;%2&apos;.</source>
        <translation>Block %1 verletzt die Bedingung „%2“.</translation>
    </message>
    <message>
        <source>Block %1 breaks the condition &apos;%2&apos; in pass %3 of the loop.</source>
        <translation>Block %1 verletzt die Bedingung „%2“ im Durchgang %3 der Schleife.</translation>
    </message>
    <message>
        <source>Expected a name, but &apos;%1&apos; is a reserved word.</source>
        <translation>Ein Name wird erwartet, aber „%1“ ist ein reserviertes Wort.</translation>
    </message>
    <message>
        <source>The alphabet has no letter &apos;%1&apos;.</source>
        <translation>Das Alphabet hat keinen Buchstaben „%1“.</translation>
    </message>
    <message>
        <source>Expected &apos;finite&apos; or &apos;infinite&apos;.</source>
        <translation>„finite“ oder „infinite“ wird erwartet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared twice.</source>
        <translation>„%1“ ist doppelt deklariert.</translation>
    </message>
    <message>
        <source>There are more than %1 variables.</source>
        <translation>Es gibt mehr als %1 Variablen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a parameter nor quantified.</source>
        <translation>„%1“ ist weder ein Parameter noch quantifiziert.</translation>
    </message>
    <message>
        <source>Expected a set, whose name starts with a capital, not &apos;%1&apos;.</source>
        <translation>Erwartet wird eine Menge, deren Name groß beginnt, nicht „%1“.</translation>
    </message>
    <message>
        <source>Expected a position, but the capital makes &apos;%1&apos; a set.</source>
        <translation>Eine Position wird erwartet, aber der Großbuchstabe macht „%1“ zu einer Menge.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a letter nor defined above.</source>
        <translation>„%1“ ist weder ein Buchstabe noch oben definiert.</translation>
    </message>
    <message>
        <source>The run meets an assumption.</source>
        <translation>Der Lauf erfüllt eine Annahme.</translation>
    </message>
    <message>
        <source>The run has the property.</source>
        <translation>Der Lauf hat die Eigenschaft.</translation>
    </message>
    <message>
        <source>The query is true after some block, or after I0.</source>
        <translation>Die Anfrage ist nach einem Block oder nach I0 wahr.</translation>
    </message>
    <message>
        <source>The query is false after some block, or after I0.</source>
        <translation>Die Anfrage ist nach einem Block oder nach I0 falsch.</translation>
    </message>
    <message>
        <source>The action&apos;s guard holds of those values, just before or after the block of y.</source>
        <translation>Der Wächter der Aktion gilt für diese Werte, direkt vor oder nach dem Block von y.</translation>
    </message>
    <message>
        <source>The model&apos;s query holds of those values, just before or after the block of y.</source>
        <translation>Die Anfrage des Modells gilt für diese Werte, direkt vor oder nach dem Block von y.</translation>
    </message>
    <message>
        <source>A set of positions of the run.</source>
        <translation>Eine Menge von Positionen des Laufs.</translation>
    </message>
    <message>
        <source>No position of the run is before x.</source>
        <translation>Keine Position des Laufs liegt vor x.</translation>
    </message>
    <message>
        <source>In the run, y is the position after x.</source>
        <translation>Im Lauf ist y die Position nach x.</translation>
    </message>
    <message>
        <source>The word encodes a run.</source>
        <translation>Das Wort kodiert einen Lauf.</translation>
    </message>
    <message>
        <source>In the word, y is the position after x.</source>
        <translation>Im Wort ist y die Position nach x.</translation>
    </message>
    <message>
        <source>The word is I0 and then blocks, which name only values that they pop or create.</source>
        <translation>Das Wort besteht aus I0 und dann aus Blöcken, die nur Werte nennen, die sie vom Stapel nehmen oder erzeugen.</translation>
    </message>
    <message>
        <source>Each block pops the whole window.</source>
        <translation>Jeder Block nimmt das ganze Fenster vom Stapel.</translation>
    </message>
    <message>
        <source>Each block pushes back just the values that stay.</source>
        <translation>Jeder Block legt genau die Werte zurück, die bleiben.</translation>
    </message>
    <message>
        <source>The guard of each block&apos;s step holds.</source>
        <translation>Der Wächter des Schritts gilt in jedem Block.</translation>
    </message>
    <message>
        <source>The run never ends.</source>
        <translation>Der Lauf endet nie.</translation>
    </message>
    <message>
        <source>The head of a step&apos;s block: one position of the run.</source>
        <translation>Der Kopf des Blocks eines Schritts: eine Position des Laufs.</translation>
    </message>
    <message>
        <source>No head separates the two positions.</source>
        <translation>Kein Kopf trennt die beiden Positionen.</translation>
    </message>
    <message>
        <source>The block of x has that push or pop.</source>
        <translation>Der Block von x hat dieses Push oder Pop.</translation>
    </message>
    <message>
        <source>The index names a value in the block of x.</source>
        <translation>Der Index nennt einen Wert im Block von x.</translation>
    </message>
    <message>
        <source>An arc leads from the first index in the block of x to the second in the block of y.</source>
        <translation>Ein Bogen führt vom ersten Index im Block von x zum zweiten im Block von y.</translation>
    </message>
    <message>
        <source>With a set of positions for each index, the sets are closed under Block and Step.</source>
        <translation>Mit einer Positionsmenge je Index sind die Mengen unter Block und Step abgeschlossen.</translation>
    </message>
    <message>
        <source>Steps lead from the first index at x to the second at y: the closure, as all closed sets.</source>
        <translation>Schritte führen vom ersten Index bei x zum zweiten bei y: der Abschluss, über alle abgeschlossenen Mengen.</translation>
    </message>
    <message>
        <source>The first index at x and the second at y name the same value.</source>
        <translation>Der erste Index bei x und der zweite bei y nennen denselben Wert.</translation>
    </message>
    <message>
        <source>The push x is on the stack just before, or after, the block of y.</source>
        <translation>Das Push x liegt direkt vor oder nach dem Block von y auf dem Stapel.</translation>
    </message>
    <message>
        <source>The value with that index at x1 is in the database just before, or after, the block of y.</source>
        <translation>Der Wert mit diesem Index bei x1 ist direkt vor oder nach dem Block von y in der Datenbank.</translation>
    </message>
    <message>
        <source>The head x adds the fact with those indices.</source>
        <translation>Der Kopf x fügt den Fakt mit diesen Indizes hinzu.</translation>
    </message>
    <message>
        <source>The head x deletes the fact with those indices.</source>
        <translation>Der Kopf x löscht den Fakt mit diesen Indizes.</translation>
    </message>
    <message>
        <source>No later head, up to that moment of y, deletes the fact with those indices at x.</source>
        <translation>Kein späterer Kopf bis zu diesem Zeitpunkt von y löscht den Fakt mit diesen Indizes bei x.</translation>
    </message>
    <message>
        <source>The fact is in the database just before, or after, the block of y: it was added, and kept since.</source>
        <translation>Der Fakt ist direkt vor oder nach dem Block von y in der Datenbank: Er wurde hinzugefügt und seither behalten.</translation>
    </message>
    <message>
        <source>More values than that number are active just before the block of y.</source>
        <translation>Direkt vor dem Block von y sind mehr Werte aktiv als diese Zahl.</translation>
    </message>
    <message>
        <source>The value with that index at x is in some fact after the block of x.</source>
        <translation>Der Wert mit diesem Index bei x kommt nach dem Block von x in einem Fakt vor.</translation>
    </message>
    <message>
        <source>The model has no action &apos;%1&apos;.</source>
        <translation>Das Modell hat keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>The model has no constant &apos;%1&apos;.</source>
        <translation>Das Modell hat keine Konstante „%1“.</translation>
    </message>
    <message>
        <source>This letter takes no value, or no second value, for &apos;%1&apos;.</source>
        <translation>Dieser Buchstabe nimmt für „%1“ keinen oder keinen zweiten Wert.</translation>
    </message>
    <message>
        <source>This letter needs a recency index or a constant for &apos;%1&apos;.</source>
        <translation>Dieser Buchstabe braucht für „%1“ einen Aktualitätsindex oder eine Konstante.</translation>
    </message>
    <message>
        <source>The kind of a letter is &apos;internal&apos;, &apos;push&apos; or &apos;pop&apos;.</source>
        <translation>Die Art eines Buchstabens ist „internal“, „push“ oder „pop“.</translation>
    </message>
    <message>
        <source>Expected a letter: &apos;push&apos;, &apos;pop&apos;, or an action in square brackets.</source>
        <translation>Ein Buchstabe wird erwartet: „push“, „pop“ oder eine Aktion in eckigen Klammern.</translation>
    </message>
    <message>
        <source>Expected a word, which starts with [I0].</source>
        <translation>Ein Wort wird erwartet, das mit [I0] beginnt.</translation>
    </message>
    <message>
        <source>Expected &apos;%1&apos;.</source>
        <translation>„%1“ wird erwartet.</translation>
    </message>
    <message>
        <source>Expected a name.</source>
        <translation>Ein Name wird erwartet.</translation>
    </message>
    <message>
        <source>This bracket is not closed on its line.</source>
        <translation>Diese Klammer wird in ihrer Zeile nicht geschlossen.</translation>
    </message>
    <message>
        <source>Expected a whole number from %1 to %2.</source>
        <translation>Eine ganze Zahl von %1 bis %2 wird erwartet.</translation>
    </message>
    <message>
        <source>The database may grow with every pass.</source>
        <translation>Die Datenbank kann mit jedem Durchgang wachsen.</translation>
    </message>
    <message>
        <source>The database does not grow from pass to pass.</source>
        <translation>Die Datenbank wächst nicht von Durchgang zu Durchgang.</translation>
    </message>
    <message>
        <source>Each pass adds facts like these, about new values, for good: %1.</source>
        <translation>Jeder Durchgang fügt dauerhaft solche Fakten über neue Werte hinzu: %1.</translation>
    </message>
    <message>
        <source>Every %2 passes add facts like these, about new values, for good: %1.</source>
        <translation>Je %2 Durchgänge fügen dauerhaft solche Fakten über neue Werte hinzu: %1.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is given twice.</source>
        <translation>Der Schlüssel „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The JSON text ends too early.</source>
        <translation>Der JSON-Text endet zu früh.</translation>
    </message>
    <message>
        <source>JSON has no comments.</source>
        <translation>JSON kennt keine Kommentare.</translation>
    </message>
    <message>
        <source>This is not valid JSON.</source>
        <translation>Das ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is expected here.</source>
        <translation>Hier wird eine ganze Zahl von %1 bis %2 erwartet.</translation>
    </message>
    <message>
        <source>A number is expected here.</source>
        <translation>Hier wird eine Zahl erwartet.</translation>
    </message>
    <message>
        <source>Either true or false is expected here.</source>
        <translation>Hier wird true oder false erwartet.</translation>
    </message>
    <message>
        <source>A string in double quotes is expected here.</source>
        <translation>Hier wird eine Zeichenkette in doppelten Anführungszeichen erwartet.</translation>
    </message>
    <message>
        <source>A list in square brackets is expected here.</source>
        <translation>Hier wird eine Liste in eckigen Klammern erwartet.</translation>
    </message>
    <message>
        <source>An object in braces is expected here.</source>
        <translation>Hier wird ein Objekt in geschweiften Klammern erwartet.</translation>
    </message>
    <message>
        <source>This object lacks the key &quot;%1&quot;.</source>
        <translation>Diesem Objekt fehlt der Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>This version of Nestor reads format %1 only.</source>
        <translation>Diese Version von Nestor liest nur Format %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot; here.</source>
        <translation>„%1“ kann hier nicht „%2“ sein.</translation>
    </message>
    <message>
        <source>This trace is not a run of the model.</source>
        <translation>Dieser Trace ist kein Lauf des Modells.</translation>
    </message>
    <message>
        <source>This is not the text of a valid model.</source>
        <translation>Das ist nicht der Text eines gültigen Modells.</translation>
    </message>
    <message>
        <source>A step of %1 takes no &quot;%2&quot; under &quot;%3&quot;.</source>
        <translation>Ein Schritt von %1 nimmt kein „%2“ unter „%3“.</translation>
    </message>
    <message>
        <source>A step of %1 needs a value for &quot;%2&quot; under &quot;%3&quot;.</source>
        <translation>Ein Schritt von %1 braucht einen Wert für „%2“ unter „%3“.</translation>
    </message>
    <message>
        <source>The model has no action &quot;%1&quot;.</source>
        <translation>Das Modell hat keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>The model has no action &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Das Modell hat keine Aktion „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Several results have a trace. Choose one of: %1.</source>
        <translation>Mehrere Ergebnisse haben einen Trace. Wählen Sie eines: %1.</translation>
    </message>
    <message>
        <source>No result named %1 has a trace.</source>
        <translation>Kein Ergebnis namens %1 hat einen Trace.</translation>
    </message>
    <message>
        <source>None of these results has a trace.</source>
        <translation>Keines dieser Ergebnisse hat einen Trace.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a constant of the model nor a value such as &quot;#1&quot;.</source>
        <translation>„%1“ ist weder eine Konstante des Modells noch ein Wert wie „#1“.</translation>
    </message>
    <message>
        <source>%1 is not of the type %3, which %2 has.</source>
        <translation>%1 ist nicht vom Typ %3, den %2 hat.</translation>
    </message>
    <message>
        <source>A loop needs at least one step.</source>
        <translation>Eine Schleife braucht mindestens einen Schritt.</translation>
    </message>
    <message>
        <source>unknown: stopped</source>
        <translation>unbekannt: angehalten</translation>
    </message>
    <message>
        <source>unknown: time limit</source>
        <translation>unbekannt: Zeitlimit</translation>
    </message>
    <message>
        <source>unknown: memory limit</source>
        <translation>unbekannt: Speicherlimit</translation>
    </message>
    <message>
        <source>unknown: size limit</source>
        <translation>unbekannt: Größenlimit</translation>
    </message>
    <message>
        <source>unknown: internal error</source>
        <translation>unbekannt: interner Fehler</translation>
    </message>
    <message>
        <source>vacuous at bound %1: no run meets the assumptions</source>
        <translation>gegenstandslos bei Schranke %1: Kein Lauf erfüllt die Annahmen</translation>
    </message>
    <message>
        <source>vacuous at bound %1: every run ends, in a dead end or at the bound</source>
        <translation>gegenstandslos bei Schranke %1: Jeder Lauf endet, in einer Sackgasse oder an der Schranke</translation>
    </message>
    <message>
        <source>vacuous at bound %1: the bound stops every run</source>
        <translation>gegenstandslos bei Schranke %1: Die Schranke stoppt jeden Lauf</translation>
    </message>
    <message>
        <source>vacuous at bound %1: every run comes to a dead end</source>
        <translation>gegenstandslos bei Schranke %1: Jeder Lauf gerät in eine Sackgasse</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>erreicht</translation>
    </message>
    <message>
        <source>holds for every bound</source>
        <translation>gilt für jede Schranke</translation>
    </message>
    <message>
        <source>holds up to bound %1</source>
        <translation>gilt bis Schranke %1</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>unreachable for every bound</source>
        <translation>für jede Schranke unerreichbar</translation>
    </message>
    <message>
        <source>not found at bound %1</source>
        <translation>bei Schranke %1 nicht gefunden</translation>
    </message>
    <message>
        <source>It needs the assumptions and fairness: without them it fails.</source>
        <translation>Die Annahmen und die Fairness sind nötig: Ohne sie ist die Eigenschaft verletzt.</translation>
    </message>
    <message>
        <source>Runs that come to a dead end are left out, since a property speaks of infinite runs.</source>
        <translation>Läufe, die in eine Sackgasse geraten, bleiben außer Betracht, da eine Eigenschaft von unendlichen Läufen spricht.</translation>
    </message>
    <message>
        <source>Runs that the bound stops are left out: one could go on with %1 at bound %2.</source>
        <translation>Läufe, die die Schranke stoppt, bleiben außer Betracht: Einer ginge bei Schranke %2 mit %1 weiter.</translation>
    </message>
    <message>
        <source>Runs in which the bound keeps the fair action %1 waiting count as unfair and are left out: a step of it needs bound %2.</source>
        <translation>Läufe, in denen die Schranke die faire Aktion %1 warten lässt, gelten als unfair und bleiben außer Betracht: Ein Schritt von ihr braucht Schranke %2.</translation>
    </message>
    <message>
        <source>A larger bound may change this: a step of %1 needs bound %2.</source>
        <translation>Eine größere Schranke kann das ändern: Ein Schritt von %1 braucht Schranke %2.</translation>
    </message>
    <message>
        <source>The search at bound %1 was not finished.</source>
        <translation>Die Suche bei Schranke %1 wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>The work was stopped before it was done.</source>
        <translation>Die Arbeit wurde vor ihrem Ende angehalten.</translation>
    </message>
    <message>
        <source>The time limit was reached.</source>
        <translation>Das Zeitlimit wurde erreicht.</translation>
    </message>
    <message>
        <source>The memory limit was reached.</source>
        <translation>Das Speicherlimit wurde erreicht.</translation>
    </message>
    <message>
        <source>The problem is too large for Nestor (%1).</source>
        <translation>Das Problem ist für Nestor zu groß (%1).</translation>
    </message>
    <message>
        <source>Nestor met a fault of its own (%1).</source>
        <translation>Nestor ist auf einen eigenen Fehler gestoßen (%1).</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 = position %2</source>
        <translation>%1 = Position %2</translation>
    </message>
    <message>
        <source>The guard of %1 has no answer.</source>
        <translation>Der Wächter von %1 hat keine Antwort.</translation>
    </message>
    <message>
        <source>A condition in the guard of %1 is false.</source>
        <translation>Eine Bedingung im Wächter von %1 ist falsch.</translation>
    </message>
    <message>
        <source>The step would break the constraint %1.</source>
        <translation>Der Schritt würde das Constraint %1 verletzen.</translation>
    </message>
    <message>
        <source>The step does not have one value for each variable of %1.</source>
        <translation>Der Schritt hat nicht für jede Variable von %1 genau einen Wert.</translation>
    </message>
    <message>
        <source>%1 is in no fact, so the parameter %2 cannot take it.</source>
        <translation>%1 kommt in keinem Fakt vor, also kann der Parameter %2 diesen Wert nicht annehmen.</translation>
    </message>
    <message>
        <source>%1 is not new, but %2 must be fresh.</source>
        <translation>%1 ist nicht neu, aber %2 muss frisch sein.</translation>
    </message>
    <message>
        <source>%2 cannot share the new value %1 with another variable.</source>
        <translation>%2 kann den neuen Wert %1 nicht mit einer anderen Variablen teilen.</translation>
    </message>
    <message>
        <source>%2 cannot take %1: a new value needs a higher number than all before it.</source>
        <translation>%2 kann %1 nicht annehmen: Ein neuer Wert braucht eine höhere Nummer als alle vor ihm.</translation>
    </message>
    <message>
        <source>%1 has recency %2, the bound is %3.</source>
        <translation>%1 hat Aktualitätsindex %2, die Schranke ist %3.</translation>
    </message>
    <message>
        <source>No value has recency %1.</source>
        <translation>Kein Wert hat Aktualitätsindex %1.</translation>
    </message>
    <message>
        <source>Expected a clause such as &apos;when&apos;, &apos;del&apos; or &apos;add&apos;, or the closing &apos;}&apos;, but found &apos;%1&apos;.</source>
        <translation>Erwartet wird eine Klausel wie „when“, „del“ oder „add“ oder die schließende „}“, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>A fact takes no &apos;%1&apos;. Remove it with &apos;del&apos;.</source>
        <translation>Ein Fakt nimmt kein „%1“. Entfernen Sie ihn mit „del“.</translation>
    </message>
    <message>
        <source>This formula is nested deeper than the nesting limit of %1 levels.</source>
        <translation>Diese Formel ist tiefer verschachtelt als das Limit von %1 Ebenen.</translation>
    </message>
    <message>
        <source>Expected &apos;,&apos; or &apos;.&apos; before &apos;%1&apos;, as in &apos;%2 x, y. ...&apos;.</source>
        <translation>Vor „%1“ wird „,“ oder „.“ erwartet, wie in „%2 x, y. ...“.</translation>
    </message>
    <message>
        <source>This list has more than the limit of %1 parameters or variables.</source>
        <translation>Diese Liste überschreitet das Limit von %1 Parametern oder Variablen.</translation>
    </message>
    <message>
        <source>Expected a formula, but found &apos;%1&apos;.</source>
        <translation>Eine Formel wird erwartet, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>Write &apos;and&apos; instead of &apos;%1&apos; to join conditions.</source>
        <translation>Verbinden Sie Bedingungen mit „and“ statt mit „%1“.</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; closes nothing.</source>
        <translation>Diese „%1“ schließt nichts.</translation>
    </message>
    <message>
        <source>Expected an operator such as &apos;and&apos; before &apos;%1&apos;.</source>
        <translation>Vor „%1“ wird ein Operator wie „and“ erwartet.</translation>
    </message>
    <message>
        <source>A model cannot name a fresh value. Use a variable or a constant.</source>
        <translation>Ein Modell kann keinen frischen Wert nennen. Verwenden Sie eine Variable oder eine Konstante.</translation>
    </message>
    <message>
        <source>The dash &apos;%1&apos; means nothing here. Write &apos;-&gt;&apos; for an implication, and &apos;//&apos; before a comment.</source>
        <translation>Der Strich „%1“ bedeutet hier nichts. Schreiben Sie „-&gt;“ für eine Implikation und „//“ vor einen Kommentar.</translation>
    </message>
    <message>
        <source>The character %1 is not part of the language.</source>
        <translation>Das Zeichen %1 gehört nicht zur Sprache.</translation>
    </message>
    <message>
        <source>Write &apos;%1&apos; instead of &apos;%2&apos;.</source>
        <translation>Schreiben Sie „%1“ statt „%2“.</translation>
    </message>
    <message>
        <source>Write &apos;//&apos; to start a comment.</source>
        <translation>Beginnen Sie einen Kommentar mit „//“.</translation>
    </message>
    <message>
        <source>This comment has no closing &apos;*/&apos;.</source>
        <translation>Diesem Kommentar fehlt das schließende „*/“.</translation>
    </message>
    <message>
        <source>Remove the &apos;;&apos;. Declarations and clauses need no separator, and lists take &apos;,&apos;.</source>
        <translation>Entfernen Sie das „;“. Deklarationen und Klauseln brauchen kein Trennzeichen, und Listen nehmen „,“.</translation>
    </message>
    <message>
        <source>Remove the quotation mark %1. Names and constants are written without quotes.</source>
        <translation>Entfernen Sie das Anführungszeichen %1. Namen und Konstanten stehen ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>A name must start with a letter or &apos;_&apos;.</source>
        <translation>Ein Name muss mit einem Buchstaben oder „_“ beginnen.</translation>
    </message>
    <message>
        <source>A name cannot hold a dash. Write &apos;_&apos; instead.</source>
        <translation>Ein Name darf keinen Bindestrich enthalten. Schreiben Sie stattdessen „_“.</translation>
    </message>
    <message>
        <source>This name is longer than the limit of %1 bytes.</source>
        <translation>Dieser Name ist länger als das Limit von %1 Bytes.</translation>
    </message>
    <message>
        <source>The query is empty.</source>
        <translation>Die Anfrage ist leer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs between the braces of an action.</source>
        <translation>„%1“ gehört zwischen die geschweiften Klammern einer Aktion.</translation>
    </message>
    <message>
        <source>Expected a declaration such as &apos;relation&apos;, &apos;action&apos; or &apos;invariant&apos;, but found &apos;%1&apos;.</source>
        <translation>Erwartet wird eine Deklaration wie „relation“, „action“ oder „invariant“, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>The number of columns of &apos;%1&apos; must be from 0 to the arity limit of %2.</source>
        <translation>Die Spaltenzahl von „%1“ muss zwischen 0 und dem Limit von %2 liegen.</translation>
    </message>
    <message>
        <source>Expected the number of columns, but found &apos;%1&apos;.</source>
        <translation>Die Zahl der Spalten wird erwartet, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>The bound must be a whole number from 0 to the limit of %1.</source>
        <translation>Die Schranke muss eine ganze Zahl von 0 bis zum Limit von %1 sein.</translation>
    </message>
    <message>
        <source>The bound is already declared.</source>
        <translation>Die Schranke ist schon deklariert.</translation>
    </message>
    <message>
        <source>The first declaration is here.</source>
        <translation>Die erste Deklaration steht hier.</translation>
    </message>
    <message>
        <source>Expected &apos;weak&apos; or &apos;strong&apos; before &apos;%1&apos;.</source>
        <translation>Vor „%1“ wird „weak“ oder „strong“ erwartet.</translation>
    </message>
    <message>
        <source>Expected &apos;%2&apos; before &apos;%1&apos;.</source>
        <translation>Vor „%1“ wird „%2“ erwartet.</translation>
    </message>
    <message>
        <source>Expected &apos;invariant&apos;, &apos;reachable&apos; or &apos;property&apos;, but found &apos;%1&apos;.</source>
        <translation>Erwartet wird „invariant“, „reachable“ oder „property“, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>Expected a name before &apos;%1&apos;, as in &apos;%2 name: ...&apos;.</source>
        <translation>Vor „%1“ wird ein Name erwartet, wie in „%2 name: ...“.</translation>
    </message>
    <message>
        <source>Only a property can be checked &apos;%1&apos; fairness.</source>
        <translation>Nur eine Eigenschaft kann mit „%1“ unter Fairness geprüft werden.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 errors are listed.</source>
        <translation>Nur %1 der %2 Fehler sind aufgeführt.</translation>
    </message>
    <message>
        <source>The model is larger than the file size limit of %1 MB.</source>
        <translation>Das Modell ist größer als das Limit von %1 MB.</translation>
    </message>
    <message>
        <source>The model has more than the limit of %1 words and symbols.</source>
        <translation>Das Modell überschreitet das Limit von %1 Wörtern und Symbolen.</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; has no closing &apos;%2&apos;.</source>
        <translation>Zu dieser „%1“ fehlt die schließende „%2“.</translation>
    </message>
    <message>
        <source>It would close this bracket.</source>
        <translation>Sie würde diese Klammer schließen.</translation>
    </message>
    <message>
        <source>Expected a name, but found &apos;%1&apos;.</source>
        <translation>Ein Name wird erwartet, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts no clause. Write &apos;when&apos; before a guard, or &apos;for x when ... { ... }&apos; to change many facts.</source>
        <translation>Mit „%1“ beginnt keine Klausel. Schreiben Sie „when“ vor eine Bedingung, oder „for x when ... { ... }“, um viele Fakten zu ändern.</translation>
    </message>
    <message>
        <source>Expected &apos;when&apos; before &apos;%1&apos;, as in &apos;for x when R(x) { ... }&apos;.</source>
        <translation>Vor „%1“ wird „when“ erwartet, wie in „for x when R(x) { ... }“.</translation>
    </message>
    <message>
        <source>A fact takes no &apos;%1&apos;. Write &apos;set R(x, v)&apos; to give it a new last argument, and &apos;add&apos; or &apos;del&apos; to make it true or false.</source>
        <translation>Ein Fakt nimmt kein „%1“. Mit „set R(x, v)“ erhält er ein neues letztes Argument, mit „add“ oder „del“ wird er wahr oder falsch.</translation>
    </message>
    <message>
        <source>An effect cannot choose with &apos;%1&apos;. Write an action for each choice.</source>
        <translation>Ein Effekt kann nicht mit „%1“ wählen. Schreiben Sie für jede Möglichkeit eine Aktion.</translation>
    </message>
    <message>
        <source>A formula has no &apos;%1&apos;. Write &apos;A -&gt; B&apos;.</source>
        <translation>In einer Formel gibt es kein „%1“. Schreiben Sie „A -&gt; B“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no value. A fact is a formula by itself: write &apos;p&apos; or &apos;not p&apos;.</source>
        <translation>„%1“ ist kein Wert. Ein Fakt ist selbst eine Formel: Schreiben Sie „p“ oder „not p“.</translation>
    </message>
    <message>
        <source>An argument is one value, so it takes no &apos;%1&apos;. Write a whole fact for each value.</source>
        <translation>Ein Argument ist ein einzelner Wert und nimmt daher kein „%1“. Schreiben Sie für jeden Wert einen ganzen Fakt.</translation>
    </message>
    <message>
        <source>Expected &apos;,&apos; or &apos;)&apos; before &apos;%1&apos;. Arguments have no names or types: they go in the order of the declaration.</source>
        <translation>Vor „%1“ wird „,“ oder „)“ erwartet. Argumente haben weder Namen noch Typen: Sie stehen in der Reihenfolge der Deklaration.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; compares two values, and a formula is none. Make the value an argument, as in &apos;R(x, v)&apos;, or compare formulas with &apos;&lt;-&gt;&apos;.</source>
        <translation>„%1“ vergleicht zwei Werte, und eine Formel ist keiner. Machen Sie den Wert zum Argument, wie in „R(x, v)“, oder vergleichen Sie Formeln mit „&lt;-&gt;“.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos;. Write &apos;not (A &lt;-&gt; B)&apos;.</source>
        <translation>Es gibt kein „%1“. Schreiben Sie „not (A &lt;-&gt; B)“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs before the colon of a property, as in &apos;property name under weak a: ...&apos;.</source>
        <translation>„%1“ gehört vor den Doppelpunkt einer Eigenschaft, wie in „property name under weak a: ...“.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos;. Effects follow a &apos;when&apos; directly, and an &apos;if&apos; in braces.</source>
        <translation>Es gibt kein „%1“. Effekte folgen direkt auf ein „when“, und auf ein „if“ in geschweiften Klammern.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos;. To say that A leads to B, write a &apos;property&apos; of the form &apos;always (A -&gt; eventually B)&apos;.</source>
        <translation>Es gibt kein „%1“. Dass A zu B führt, sagt eine „property“ der Form „always (A -&gt; eventually B)“.</translation>
    </message>
    <message>
        <source>A fact takes no &apos;%1&apos;. What &apos;init&apos; does not list is false.</source>
        <translation>Ein Fakt nimmt kein „%1“. Was „init“ nicht aufzählt, ist falsch.</translation>
    </message>
    <message>
        <source>Remove the &apos;%1&apos;, as in &apos;bound 3&apos;.</source>
        <translation>Entfernen Sie das „%1“, wie in „bound 3“.</translation>
    </message>
    <message>
        <source>Fairness is for every instance of an action. Write its name alone.</source>
        <translation>Fairness gilt für jede Instanz einer Aktion. Schreiben Sie nur ihren Namen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot have parameters. Start its formula with &apos;forall&apos; instead.</source>
        <translation>„%1“ kann keine Parameter haben. Beginnen Sie die Formel stattdessen mit „forall“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a relation or query, not a type. Declare &apos;type %1&apos;, or make it a condition, as in &apos;%1(x)&apos;.</source>
        <translation>„%1“ ist eine Relation oder Anfrage, kein Typ. Deklarieren Sie „type %1“, oder machen Sie daraus eine Bedingung, wie in „%1(x)“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a constant, not a formula. Compare it, as in &apos;x = %1&apos;.</source>
        <translation>„%1“ ist eine Konstante, keine Formel. Vergleichen Sie sie, wie in „x = %1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; compares values, not formulas. Write &apos;&lt;-&gt;&apos; or &apos;-&gt;&apos;.</source>
        <translation>„%1“ vergleicht Werte, keine Formeln. Schreiben Sie „&lt;-&gt;“ oder „-&gt;“.</translation>
    </message>
    <message>
        <source>This speaks only of the start of a run, position 0. If it is meant for every position, write &apos;always (...)&apos; around it.</source>
        <translation>Dies spricht nur vom Anfang eines Laufs, von Position 0. Soll es für jede Position gelten, schreiben Sie „always (...)“ darum.</translation>
    </message>
    <message>
        <source>This &apos;always&apos; ends here, so what follows is read only at position 0. Write &apos;always (...)&apos; around all of it, or &apos;(always ...)&apos; if this is meant.</source>
        <translation>Dieses „always“ endet hier, daher wird das Folgende nur an Position 0 gelesen. Schreiben Sie „always (...)“ um das Ganze, oder „(always ...)“, wenn es so gemeint ist.</translation>
    </message>
    <message>
        <source>This is read only at the start of a run, position 0. If every position is meant, an &apos;always&apos; is missing, as in &apos;always (A -&gt; eventually B)&apos;.</source>
        <translation>Dies wird nur am Anfang eines Laufs gelesen, an Position 0. Ist jede Position gemeint, fehlt ein „always“, wie in „always (A -&gt; eventually B)“.</translation>
    </message>
    <message>
        <source>The text ends too early: something must follow &apos;%1&apos;.</source>
        <translation>Der Text endet zu früh: Auf „%1“ muss etwas folgen.</translation>
    </message>
    <message>
        <source>Unknown keyword &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>Unbekanntes Schlüsselwort „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei ist größer als das Limit von %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file starts as UTF-16 text but is damaged or cut short.</source>
        <translation>Die Datei beginnt als UTF-16-Text, ist aber beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The file holds binary data, or text in an encoding that cannot be recognised. Save it as plain text in UTF-8.</source>
        <translation>Die Datei enthält Binärdaten oder Text in einer nicht erkennbaren Kodierung. Speichern Sie sie als reinen Text in UTF-8.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has more than the limit of %2 fresh and input variables.</source>
        <translation>„%1“ überschreitet das Limit von %2 frischen Variablen und Eingabevariablen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a fresh or input variable, so it cannot occur in a condition. To pick a value that exists, make it a parameter.</source>
        <translation>„%1“ ist frisch oder eine Eingabe und darf daher in keiner Bedingung vorkommen. Um einen vorhandenen Wert zu wählen, machen Sie die Variable zum Parameter.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a fresh or input variable, so it cannot occur in &apos;del&apos;.</source>
        <translation>„%1“ ist frisch oder eine Eingabe und darf daher nicht in „del“ vorkommen.</translation>
    </message>
    <message>
        <source>A fact to add needs a value in place of &apos;_&apos;.</source>
        <translation>Ein hinzuzufügender Fakt braucht einen Wert anstelle von „_“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no column for &apos;set&apos; to replace. Use &apos;add&apos; or &apos;del&apos;.</source>
        <translation>„%1“ hat keine Spalte, die „set“ ersetzen könnte. Verwenden Sie „add“ oder „del“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a fresh or input variable, so it must occur in an &apos;add&apos; or &apos;set&apos; outside &apos;for&apos; and &apos;if&apos;.</source>
        <translation>„%1“ ist frisch oder eine Eingabe und muss daher in einem „add“ oder „set“ außerhalb von „for“ und „if“ vorkommen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be fresh: the enum &apos;%2&apos; has only its constants. Make it a parameter or an &apos;input&apos;.</source>
        <translation>„%1“ kann nicht frisch sein: Die Aufzählung „%2“ hat nur ihre Konstanten. Machen Sie daraus einen Parameter oder ein „input“.</translation>
    </message>
    <message>
        <source>Because of this input, values of type &apos;%1&apos; keep their place in the window after they leave the database, so older values stay buried.</source>
        <translation>Wegen dieser Eingabe behalten Werte vom Typ „%1“ ihren Platz im Fenster, nachdem sie die Datenbank verlassen haben; ältere Werte bleiben also verdeckt.</translation>
    </message>
    <message>
        <source>The enum &apos;%1&apos; has only the constants between its braces. List &apos;%2&apos; there.</source>
        <translation>Die Aufzählung „%1“ hat nur die Konstanten zwischen ihren Klammern. Führen Sie „%2“ dort auf.</translation>
    </message>
    <message>
        <source>This column is named &apos;%1&apos; but has the type &apos;Value&apos;. Write &apos;name: %1&apos; to give it that type.</source>
        <translation>Diese Spalte heißt „%1“, hat aber den Typ „Value“. Schreiben Sie „name: %1“, um ihr jenen Typ zu geben.</translation>
    </message>
    <message>
        <source>An initial fact needs a constant in place of &apos;_&apos;.</source>
        <translation>Ein Anfangsfakt braucht eine Konstante anstelle von „_“.</translation>
    </message>
    <message>
        <source>Unknown type &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>Unbekannter Typ „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Unknown type &apos;%1&apos;. Declare it with &apos;type&apos; or &apos;enum&apos;.</source>
        <translation>Unbekannter Typ „%1“. Deklarieren Sie ihn mit „type“ oder „enum“.</translation>
    </message>
    <message>
        <source>Unknown action &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>Unbekannte Aktion „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Unknown action &apos;%1&apos;.</source>
        <translation>Unbekannte Aktion „%1“.</translation>
    </message>
    <message>
        <source>Unknown variable or constant &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>Unbekannte Variable oder Konstante „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Unknown variable or constant &apos;%1&apos;. It must be a parameter, a fresh or quantified variable, or declared with &apos;const&apos;.</source>
        <translation>Unbekannte Variable oder Konstante „%1“. Sie muss ein Parameter, frisch, quantifiziert oder mit „const“ deklariert sein.</translation>
    </message>
    <message>
        <source>Unknown relation or query &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>Unbekannte Relation oder Anfrage „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Unknown relation or query &apos;%1&apos;.</source>
        <translation>Unbekannte Relation oder Anfrage „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation>„%1“ ist schon deklariert.</translation>
    </message>
    <message>
        <source>Unknown variable or constant &apos;%1&apos;. The relation or query of that name is no value: to compare formulas, write &apos;&lt;-&gt;&apos;.</source>
        <translation>Unbekannte Variable oder Konstante „%1“. Die gleichnamige Relation oder Anfrage ist kein Wert: Formeln vergleicht man mit „&lt;-&gt;“.</translation>
    </message>
    <message>
        <source>Only a quantifier in a property can bind a &apos;%1&apos;.</source>
        <translation>Nur ein Quantor in einer Eigenschaft kann ein „%1“ binden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a constant, so a variable cannot have this name.</source>
        <translation>„%1“ ist eine Konstante, also darf keine Variable so heißen.</translation>
    </message>
    <message>
        <source>It is declared here.</source>
        <translation>Die Deklaration steht hier.</translation>
    </message>
    <message>
        <source>This use makes the query &apos;%1&apos; recursive. A query is only an abbreviation, and cannot depend on itself.</source>
        <translation>Diese Verwendung macht die Anfrage „%1“ rekursiv. Eine Anfrage ist nur eine Abkürzung und darf nicht von sich selbst abhängen.</translation>
    </message>
    <message>
        <source>With its queries expanded, this formula is nested deeper than the nesting limit of %1 levels.</source>
        <translation>Mit eingesetzten Anfragen ist diese Formel tiefer verschachtelt als das Limit von %1 Ebenen.</translation>
    </message>
    <message>
        <source>With its queries expanded, this formula is larger than the size limit of %1 atoms and operators.</source>
        <translation>Mit eingesetzten Anfragen überschreitet diese Formel das Limit von %1 Atomen und Operatoren.</translation>
    </message>
    <message>
        <source>&apos;enabled&apos; and &apos;deadlock&apos; can be used only in checks and assumptions, not in actions or constraints.</source>
        <translation>„enabled“ und „deadlock“ sind nur in Prüfungen und Annahmen erlaubt, nicht in Aktionen oder Constraints.</translation>
    </message>
    <message>
        <source>The query &apos;%1&apos; uses one of them here.</source>
        <translation>Die Anfrage „%1“ verwendet hier eines davon.</translation>
    </message>
    <message>
        <source>Sets cannot be compared. Write &apos;forall x. x in A &lt;-&gt; x in B&apos; instead.</source>
        <translation>Mengen lassen sich nicht vergleichen. Schreiben Sie stattdessen „forall x. x in A &lt;-&gt; x in B“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; speaks of a whole run, so it can stand only in a &apos;property&apos; or an &apos;assume&apos;.</source>
        <translation>„%1“ spricht von einem ganzen Lauf und darf daher nur in „property“ oder „assume“ stehen.</translation>
    </message>
    <message>
        <source>The &apos;exists&apos; reaches past this &apos;-&gt;&apos;, so any value that fails the premise makes it true. Write &apos;(exists ...) -&gt; ...&apos; to end it earlier.</source>
        <translation>Das „exists“ reicht über dieses „-&gt;“ hinaus, also macht jeder Wert, der die Prämisse nicht erfüllt, es wahr. Schreiben Sie „(exists ...) -&gt; ...“, um es früher zu beenden.</translation>
    </message>
    <message>
        <source>&apos;_&apos; cannot be compared. Give the variable a name.</source>
        <translation>„_“ lässt sich nicht vergleichen. Geben Sie der Variablen einen Namen.</translation>
    </message>
    <message>
        <source>&apos;distinct&apos; has a limit of %1 terms, and of %2 pairs of terms in a whole model.</source>
        <translation>Für „distinct“ gilt ein Limit von %1 Termen und von %2 Termpaaren im ganzen Modell.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes %2 argument, not %3.</source>
        <translation>„%1“ nimmt %2 Argument, nicht %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes %2 arguments, not %3.</source>
        <translation>„%1“ nimmt %2 Argumente, nicht %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a query. Only a relation holds facts.</source>
        <translation>„%1“ ist eine Anfrage. Nur eine Relation enthält Fakten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a data value, but type &apos;%2&apos; is needed here.</source>
        <translation>„%1“ ist ein Datenwert, aber hier wird der Typ „%2“ gebraucht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has type &apos;%2&apos;, but a data value is needed here.</source>
        <translation>„%1“ hat den Typ „%2“, aber hier wird ein Datenwert gebraucht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has type &apos;%2&apos;, but type &apos;%3&apos; is needed here.</source>
        <translation>„%1“ hat den Typ „%2“, aber hier wird der Typ „%3“ gebraucht.</translation>
    </message>
    <message>
        <source>This makes it a data value.</source>
        <translation>Dadurch wird es zum Datenwert.</translation>
    </message>
    <message>
        <source>The type &apos;%1&apos; comes from here.</source>
        <translation>Der Typ „%1“ kommt von hier.</translation>
    </message>
    <message>
        <source>Nothing tells the type of &apos;%1&apos;. Use it in a fact, or write its type, as in &apos;%1: Type&apos;.</source>
        <translation>Nichts bestimmt den Typ von „%1“. Verwenden Sie die Variable in einem Fakt, oder geben Sie den Typ an, wie in „%1: Typ“.</translation>
    </message>
    <message>
        <source>Testing the constraint &apos;%1&apos; on the initial database takes more than the limit of %2 steps.</source>
        <translation>Der Test des Constraints „%1“ auf der Anfangsdatenbank überschreitet das Limit von %2 Schritten.</translation>
    </message>
    <message>
        <source>The initial database breaks the constraint &apos;%1&apos;.</source>
        <translation>Die Anfangsdatenbank verletzt das Constraint „%1“.</translation>
    </message>
    <message>
        <source>The facts of &apos;init&apos; start here.</source>
        <translation>Die Fakten von „init“ beginnen hier.</translation>
    </message>
    <message>
        <source>The query has more than the limit of %1 free variables.</source>
        <translation>Die Anfrage überschreitet das Limit von %1 freien Variablen.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Das ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>This element needs a &lt;%1&gt;.</source>
        <translation>Dieses Element braucht ein &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>The number of elements in this one must be %1, not %2.</source>
        <translation>Die Zahl der Elemente in diesem muss %1 sein, nicht %2.</translation>
    </message>
    <message>
        <source>The net has no &lt;%1&gt; called &apos;%2&apos;.</source>
        <translation>Das Netz hat kein &lt;%1&gt; namens „%2“.</translation>
    </message>
    <message>
        <source>Comparing two token counts needs a capacity for the places.</source>
        <translation>Um zwei Markenzahlen zu vergleichen, brauchen die Stellen eine Kapazität.</translation>
    </message>
    <message>
        <source>Counting past %1 tokens needs a capacity for the places.</source>
        <translation>Um über %1 Marken hinaus zu zählen, brauchen die Stellen eine Kapazität.</translation>
    </message>
    <message>
        <source>Written out, these formulas would pass the limit of %1 atoms.</source>
        <translation>Ausgeschrieben würden diese Formeln das Limit von %1 Atomen überschreiten.</translation>
    </message>
    <message>
        <source>The first line must be &apos;counter-machine 1&apos;, the only version.</source>
        <translation>Die erste Zeile muss „counter-machine 1“ lauten, die einzige Version.</translation>
    </message>
    <message>
        <source>The machine needs a line &apos;%1 STATE&apos;.</source>
        <translation>Die Maschine braucht eine Zeile „%1 ZUSTAND“.</translation>
    </message>
    <message>
        <source>A machine has only one start state.</source>
        <translation>Eine Maschine hat nur einen Startzustand.</translation>
    </message>
    <message>
        <source>Write &apos;start STATE&apos;, &apos;halt STATE&apos; or &apos;STATE OPERATION COUNTER STATE&apos;.</source>
        <translation>Schreiben Sie „start ZUSTAND“, „halt ZUSTAND“ oder „ZUSTAND OPERATION ZÄHLER ZUSTAND“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no operation. Write &apos;inc&apos;, &apos;dec&apos; or &apos;ifz&apos;.</source>
        <translation>„%1“ ist keine Operation. Schreiben Sie „inc“, „dec“ oder „ifz“.</translation>
    </message>
    <message>
        <source>These formulas need their PNML net. Import both together.</source>
        <translation>Diese Formeln brauchen ihr PNML-Netz. Importieren Sie beides zusammen.</translation>
    </message>
    <message>
        <source>This problem needs its PDDL domain. Import both together.</source>
        <translation>Dieses Problem braucht seine PDDL-Domäne. Importieren Sie beides zusammen.</translation>
    </message>
    <message>
        <source>The model made from this file could not be read back.</source>
        <translation>Das aus dieser Datei erzeugte Modell ließ sich nicht wieder einlesen.</translation>
    </message>
    <message>
        <source>A name must stand here, not a list.</source>
        <translation>Hier muss ein Name stehen, keine Liste.</translation>
    </message>
    <message>
        <source>A list in brackets must stand here, not &apos;%1&apos;.</source>
        <translation>Hier muss eine Liste in Klammern stehen, nicht „%1“.</translation>
    </message>
    <message>
        <source>This file has more than the limit of %1 words and brackets.</source>
        <translation>Diese Datei überschreitet das Limit von %1 Wörtern und Klammern.</translation>
    </message>
    <message>
        <source>This &apos;)&apos; closes nothing.</source>
        <translation>Diese „)“ schließt nichts.</translation>
    </message>
    <message>
        <source>This &apos;(&apos; is never closed.</source>
        <translation>Diese „(“ wird nie geschlossen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts with %2 tokens, but the capacity is %3.</source>
        <translation>„%1“ beginnt mit %2 Marken, aber die Kapazität ist %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 tokens at once, past the limit of %3 for tokens as values.</source>
        <translation>„%1“ hat %2 Marken zugleich, mehr als das Limit von %3 für Marken als Werte.</translation>
    </message>
    <message>
        <source>With tokens as values, the model would pass the limit of %1 atoms.</source>
        <translation>Mit Marken als Werten würde das Modell das Limit von %1 Atomen überschreiten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has arcs to more than the limit of %2 places.</source>
        <translation>„%1“ hat Kanten zu mehr Stellen, als das Limit von %2 erlaubt.</translation>
    </message>
    <message>
        <source>The final markings would pass the limit of %1 atoms.</source>
        <translation>Die Endmarkierungen würden das Limit von %1 Atomen überschreiten.</translation>
    </message>
    <message>
        <source>This domain needs a PDDL problem. Import both together.</source>
        <translation>Diese Domäne braucht ein PDDL-Problem. Importieren Sie beides zusammen.</translation>
    </message>
    <message>
        <source>A %1 needs exactly one &apos;:goal&apos;.</source>
        <translation>Ein „%1“ braucht genau ein „:goal“.</translation>
    </message>
    <message>
        <source>This problem is for the domain &apos;%1&apos;, not &apos;%2&apos;.</source>
        <translation>Dieses Problem gehört zur Domäne „%1“, nicht zu „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands outside any &apos;(define (domain ...&apos; or &apos;(define (problem ...&apos;.</source>
        <translation>„%1“ steht außerhalb jedes „(define (domain ...“ und „(define (problem ...“.</translation>
    </message>
    <message>
        <source>This is a second %1. Import one domain with one problem.</source>
        <translation>Das ist ein zweites „%1“. Importieren Sie eine Domäne mit einem Problem.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes a name, then keywords with one list each.</source>
        <translation>„%1“ nimmt einen Namen und dann Schlüsselwörter mit je einer Liste.</translation>
    </message>
    <message>
        <source>A &apos;%1&apos; that tests an object as it is created is not supported.</source>
        <translation>Ein „%1“, das ein Objekt bei seiner Erzeugung testet, wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; inside &apos;forall&apos; or &apos;when&apos; is not supported.</source>
        <translation>„%1“ innerhalb von „forall“ oder „when“ wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>Costs are ignored: a witness has the fewest steps, which need not cost least.</source>
        <translation>Kosten werden ignoriert: Ein Zeuge hat die wenigsten Schritte, aber nicht unbedingt die geringsten Kosten.</translation>
    </message>
    <message>
        <source>A type is a name or &apos;(either NAME...)&apos;.</source>
        <translation>Ein Typ ist ein Name oder „(either NAME...)“.</translation>
    </message>
    <message>
        <source>A type must follow this &apos;%1&apos;.</source>
        <translation>Auf dieses „%1“ muss ein Typ folgen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is past the limit of %2 types.</source>
        <translation>„%1“ überschreitet das Limit von %2 Typen.</translation>
    </message>
    <message>
        <source>The type &apos;%1&apos; is not declared.</source>
        <translation>Der Typ „%1“ ist nicht deklariert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no variable: it does not start with &apos;?&apos;.</source>
        <translation>„%1“ ist keine Variable: Am Anfang fehlt „?“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is past the limit of %2 variables.</source>
        <translation>„%1“ überschreitet das Limit von %2 Variablen.</translation>
    </message>
    <message>
        <source>The function &apos;%1&apos; is not supported: only costs can have functions.</source>
        <translation>Die Funktion „%1“ wird nicht unterstützt: Funktionen gibt es nur für Kosten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation>„%1“ ist nicht deklariert.</translation>
    </message>
    <message>
        <source>A predicate must follow this &apos;%1&apos;.</source>
        <translation>Auf dieses „%1“ muss ein Prädikat folgen.</translation>
    </message>
    <message>
        <source>Timed literals with &apos;%1&apos; are not supported.</source>
        <translation>Zeitgebundene Literale mit „%1“ werden nicht unterstützt.</translation>
    </message>
    <message>
        <source>The predicate &apos;%1&apos; is not declared.</source>
        <translation>Das Prädikat „%1“ ist nicht deklariert.</translation>
    </message>
    <message>
        <source>This file has no &lt;net&gt;.</source>
        <translation>Diese Datei hat kein &lt;net&gt;.</translation>
    </message>
    <message>
        <source>Only the first net is imported.</source>
        <translation>Nur das erste Netz wird importiert.</translation>
    </message>
    <message>
        <source>This net has no places or transitions.</source>
        <translation>Dieses Netz hat keine Stellen oder Transitionen.</translation>
    </message>
    <message>
        <source>This sub-net is ignored: only the top-level net is imported.</source>
        <translation>Dieses Teilnetz wird ignoriert: Nur das oberste Netz wird importiert.</translation>
    </message>
    <message>
        <source>This element has no id.</source>
        <translation>Dieses Element hat keine ID.</translation>
    </message>
    <message>
        <source>The id &apos;%1&apos; is used twice.</source>
        <translation>Die ID „%1“ kommt doppelt vor.</translation>
    </message>
    <message>
        <source>The guard of &apos;%1&apos; is ignored, so the model may have runs that the net has not.</source>
        <translation>Der Wächter von „%1“ wird ignoriert, daher kann das Modell Läufe haben, die das Netz nicht hat.</translation>
    </message>
    <message>
        <source>The %1 &apos;%2&apos; is no place or transition of this net.</source>
        <translation>%1 „%2“ ist keine Stelle oder Transition dieses Netzes.</translation>
    </message>
    <message>
        <source>An arc must join a place and a transition.</source>
        <translation>Eine Kante muss eine Stelle und eine Transition verbinden.</translation>
    </message>
    <message>
        <source>These arcs together weigh more than %1.</source>
        <translation>Diese Kanten wiegen zusammen mehr als %1.</translation>
    </message>
    <message>
        <source>An arc of type &apos;%1&apos; is not supported.</source>
        <translation>Eine Kante vom Typ „%1“ wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>Only a place can hold tokens.</source>
        <translation>Nur eine Stelle kann Marken tragen.</translation>
    </message>
    <message>
        <source>This is nested past the limit of %1 levels.</source>
        <translation>Das ist tiefer verschachtelt als das Limit von %1 Ebenen.</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1.</source>
        <translation>Das ist kein wohlgeformtes XML: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no whole number from 0 to %2.</source>
        <translation>„%1“ ist keine ganze Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>A line is longer than the editor&apos;s limit of %1 MB. The command line has no such limit.</source>
        <translation>Eine Zeile ist länger als die %1 MB, die der Editor erlaubt. Die Kommandozeile hat keine solche Grenze.</translation>
    </message>
    <message>
        <source>No instruction names the state &apos;%1&apos;.</source>
        <translation>Keine Anweisung nennt den Zustand „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds a character that cannot be seen.</source>
        <translation>„%1“ enthält ein unsichtbares Zeichen.</translation>
    </message>
    <message>
        <source>The model made from this file would pass a limit of the language.</source>
        <translation>Das aus dieser Datei erzeugte Modell würde ein Limit der Sprache überschreiten.</translation>
    </message>
    <message>
        <source>Write &apos;;&apos; to start a comment.</source>
        <translation>Beginnen Sie einen Kommentar mit „;“.</translation>
    </message>
    <message>
        <source>Write &apos;%2&apos; instead of &apos;%1&apos;.</source>
        <translation>Schreiben Sie „%2“ statt „%1“.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not standard PNML, and is ignored wherever it stands.</source>
        <translation>&lt;%1&gt; gehört nicht zum PNML-Standard und wird überall ignoriert.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not supported here. Standard PNML has &lt;%2&gt;.</source>
        <translation>&lt;%1&gt; wird hier nicht unterstützt. Der PNML-Standard kennt &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>The model made from this file would pass the limit of %1 words and symbols.</source>
        <translation>Das aus dieser Datei erzeugte Modell würde das Limit von %1 Wörtern und Symbolen überschreiten.</translation>
    </message>
    <message>
        <source>This file has more than the limit of %1 tags.</source>
        <translation>Diese Datei überschreitet das Limit von %1 Tags.</translation>
    </message>
    <message>
        <source>The lowered model would pass a limit of the language.</source>
        <translation>Das reduzierte Modell würde ein Limit der Sprache überschreiten.</translation>
    </message>
    <message>
        <source>The formula needs more than the limit of %1 MB of memory.</source>
        <translation>Die Formel braucht mehr Speicher als das Limit von %1 MB.</translation>
    </message>
    <message>
        <source>The word has more than the limit of %1 letters.</source>
        <translation>Das Wort überschreitet das Limit von %1 Buchstaben.</translation>
    </message>
    <message>
        <source>The JSON text has more than the limit of %1 values.</source>
        <translation>Der JSON-Text überschreitet das Limit von %1 Werten.</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Diese Zahl ist zu groß.</translation>
    </message>
    <message>
        <source>Remove the lines of backticks around the JSON.</source>
        <translation>Entfernen Sie die Zeilen mit Backticks um den JSON-Text.</translation>
    </message>
    <message>
        <source>Remove the &apos;;&apos;. Nothing needs to end with one.</source>
        <translation>Entfernen Sie das „;“. Nichts muss damit enden.</translation>
    </message>
    <message>
        <source>The relations have more than the limit of %1 unnamed columns in all.</source>
        <translation>Die Relationen überschreiten zusammen das Limit von %1 unbenannten Spalten.</translation>
    </message>
    <message>
        <source>Written out, the model&apos;s &apos;enabled&apos;, &apos;fires&apos;, &apos;set&apos; and &apos;del&apos; would pass the limit of %1 variables.</source>
        <translation>Ausgeschrieben würden „enabled“, „fires“, „set“ und „del“ dieses Modells das Limit von %1 Variablen überschreiten.</translation>
    </message>
    <message>
        <source>Runs in which the bound keeps the action %1 waiting are left out if that goes against what is assumed: a step of it needs bound %2.</source>
        <translation>Läufe, in denen die Schranke die Aktion %1 warten lässt, bleiben außer Betracht, wenn das den Annahmen widerspricht: Ein Schritt von ihr braucht Schranke %2.</translation>
    </message>
    <message>
        <source>holds up to bound %1, but FAILS at bound %2</source>
        <translation>gilt bis Schranke %1, aber VERLETZT bei Schranke %2</translation>
    </message>
    <message>
        <source>not found at bound %1, but reached at bound %2</source>
        <translation>bei Schranke %1 nicht gefunden, aber bei Schranke %2 erreicht</translation>
    </message>
    <message>
        <source>vacuous at bound %1, but FAILS at bound %2</source>
        <translation>gegenstandslos bei Schranke %1, aber VERLETZT bei Schranke %2</translation>
    </message>
    <message>
        <source>holds for every bound, but is vacuous at bound %1</source>
        <translation>gilt für jede Schranke, ist aber bei Schranke %1 gegenstandslos</translation>
    </message>
    <message>
        <source>The prover cannot take %1, so only searches under a bound apply.</source>
        <translation>Der Beweiser beherrscht %1 nicht; es bleiben nur Suchen unter einer Schranke.</translation>
    </message>
    <message>
        <source>The model is too large for the prover, even with a few values of each type.</source>
        <translation>Das Modell ist zu groß für den Beweiser, selbst mit wenigen Werten je Typ.</translation>
    </message>
    <message>
        <source>A proof counts only once z3 has confirmed it, and z3 could not be started (%1).</source>
        <translation>Ein Beweis zählt erst, wenn z3 ihn bestätigt hat, und z3 ließ sich nicht starten (%1).</translation>
    </message>
    <message>
        <source>A proof counts only once z3 has confirmed it, and z3 failed (%1).</source>
        <translation>Ein Beweis zählt erst, wenn z3 ihn bestätigt hat, und z3 ist gescheitert (%1).</translation>
    </message>
    <message>
        <source>A proof counts only once z3 has confirmed it, and z3 came to no answer within its limits.</source>
        <translation>Ein Beweis zählt erst, wenn z3 ihn bestätigt hat, und z3 kam innerhalb seiner Limits zu keiner Antwort.</translation>
    </message>
    <message>
        <source>A finite run breaks the property, but no way was found for it to go on forever, as a counterexample must.</source>
        <translation>Ein endlicher Lauf verletzt die Eigenschaft, aber es fand sich keine endlose Fortsetzung, wie ein Gegenbeispiel sie braucht.</translation>
    </message>
    <message>
        <source>No run breaks the property, but it may be vacuous: no infinite run was found that meets the assumptions.</source>
        <translation>Kein Lauf verletzt die Eigenschaft, aber sie kann gegenstandslos sein: Es fand sich kein unendlicher Lauf, der die Annahmen erfüllt.</translation>
    </message>
    <message>
        <source>There is no witness up to bound %1.</source>
        <translation>Bis Schranke %1 gibt es keinen Zeugen.</translation>
    </message>
    <message>
        <source>There is no counterexample up to bound %1.</source>
        <translation>Bis Schranke %1 gibt es kein Gegenbeispiel.</translation>
    </message>
    <message>
        <source>The proof is stuck at a step of %1 that meets the goal, from a database that is not known to be reachable. If no run reaches it, add an invariant that rules it out.</source>
        <translation>Der Beweis stockt an einem Schritt von %1, der das Ziel erreicht. Ob die Datenbank davor erreichbar ist, ist unbekannt. Falls nicht, schließen Sie sie mit einer Invariante aus.</translation>
    </message>
    <message>
        <source>The proof is stuck at a step of %1 that breaks the check, from a database that is not known to be reachable. If no run reaches it, add an invariant that rules it out.</source>
        <translation>Der Beweis stockt an einem Schritt von %1, der die Prüfung verletzt. Ob die Datenbank davor erreichbar ist, ist unbekannt. Falls nicht, schließen Sie sie mit einer Invariante aus.</translation>
    </message>
    <message>
        <source>It is not known whether a run can come to a dead end. Such a run would be left out.</source>
        <translation>Ob ein Lauf in eine Sackgasse geraten kann, ist unbekannt. Ein solcher Lauf bliebe unberücksichtigt.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is false at position 0, where alone it is read.</source>
        <translation>Die Prämisse „%1“ ist an Position 0 falsch, und nur dort wird sie gelesen.</translation>
    </message>
    <message>
        <source>It speaks of position 0 only, wholly or in part. An &apos;always&apos; may be missing.</source>
        <translation>Sie spricht ganz oder teilweise nur von Position 0. Vielleicht fehlt ein „always“.</translation>
    </message>
    <message>
        <source>The proof uses the assumptions and fairness.</source>
        <translation>Der Beweis verwendet die Annahmen und die Fairness.</translation>
    </message>
    <message>
        <source>The search for the runs that this verdict leaves out was not finished.</source>
        <translation>Die Suche nach den Läufen, die dieses Ergebnis außer Betracht lässt, wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>It is not known whether the bound forbids any step.</source>
        <translation>Ob die Schranke einen Schritt verbietet, ist unbekannt.</translation>
    </message>
    <message>
        <source>The search with no bound was not finished.</source>
        <translation>Die Suche ohne Schranke wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>reached at bound %1</source>
        <translation>bei Schranke %1 erreicht</translation>
    </message>
    <message>
        <source>fails at bound %1</source>
        <translation>verletzt bei Schranke %1</translation>
    </message>
    <message>
        <source>vacuous for every bound: every run comes to a dead end</source>
        <translation>gegenstandslos für jede Schranke: Jeder Lauf gerät in eine Sackgasse</translation>
    </message>
    <message>
        <source>vacuous for every bound: no run meets the assumptions</source>
        <translation>gegenstandslos für jede Schranke: Kein Lauf erfüllt die Annahmen</translation>
    </message>
    <message>
        <source>unknown: neither reached nor ruled out</source>
        <translation>unbekannt: weder erreicht noch ausgeschlossen</translation>
    </message>
    <message>
        <source>unknown: neither proved nor refuted</source>
        <translation>unbekannt: weder bewiesen noch widerlegt</translation>
    </message>
    <message>
        <source>by induction</source>
        <translation>durch Induktion</translation>
    </message>
    <message>
        <source>by a search under a bound</source>
        <translation>durch eine Suche unter einer Schranke</translation>
    </message>
    <message>
        <source>by a random walk</source>
        <translation>durch einen Zufallslauf</translation>
    </message>
    <message>
        <source>by SAT solving</source>
        <translation>durch einen SAT-Löser</translation>
    </message>
    <message>
        <source>too weak for --strict</source>
        <translation>zu schwach für --strict</translation>
    </message>
    <message>
        <source>not as expected with no bound</source>
        <translation>ohne Schranke nicht wie erwartet</translation>
    </message>
    <message>
        <source>models with no checks</source>
        <translation>Modelle ohne Prüfungen</translation>
    </message>
    <message>
        <source>models not read</source>
        <translation>nicht gelesene Modelle</translation>
    </message>
    <message>
        <source>no bound · %1 s</source>
        <translation>ohne Schranke · %1 s</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>%1: the job for %2 with no bound is missing</source>
        <translation>%1: Der Auftrag für %2 ohne Schranke fehlt</translation>
    </message>
    <message>
        <source>A database that is not known to be reachable</source>
        <translation>Eine Datenbank, deren Erreichbarkeit unbekannt ist</translation>
    </message>
    <message>
        <source>Before the step</source>
        <translation>Vor dem Schritt</translation>
    </message>
    <message>
        <source>Too weak for --strict: it is not known for every bound.</source>
        <translation>Zu schwach für --strict: Das Ergebnis ist nicht für jede Schranke bekannt.</translation>
    </message>
    <message>
        <source>Too weak for --strict: it has an idle premise.</source>
        <translation>Zu schwach für --strict: Eine Prämisse ist nie wahr.</translation>
    </message>
    <message>
        <source>Too weak for --strict: a premise is not known ever to be true.</source>
        <translation>Zu schwach für --strict: Von einer Prämisse ist unbekannt, ob sie je wahr ist.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true on the runs that count, whatever the bound.</source>
        <translation>Die Prämisse „%1“ ist auf den betrachteten Läufen bei keiner Schranke je wahr.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true on the runs that count at bound %2, but can be at bound %3.</source>
        <translation>Die Prämisse „%1“ ist auf den betrachteten Läufen bei Schranke %2 nie wahr, kann es aber bei Schranke %3 sein.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true on the runs that count at bound %2.</source>
        <translation>Die Prämisse „%1“ ist auf den betrachteten Läufen bei Schranke %2 nie wahr.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true, whatever the bound.</source>
        <translation>Die Prämisse „%1“ ist bei keiner Schranke je wahr.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true at bound %2, but can be at bound %3.</source>
        <translation>Die Prämisse „%1“ ist bei Schranke %2 nie wahr, kann es aber bei Schranke %3 sein.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true at bound %2.</source>
        <translation>Die Prämisse „%1“ ist bei Schranke %2 nie wahr.</translation>
    </message>
    <message>
        <source>In the lifecycle %1, %2 can be in two states at once: %3 and %4.</source>
        <translation>Im Lebenszyklus %1 kann %2 in zwei Zuständen zugleich sein: %3 und %4.</translation>
    </message>
    <message>
        <source>The action %1 never fires, whatever the bound.</source>
        <translation>Die Aktion %1 feuert bei keiner Schranke.</translation>
    </message>
    <message>
        <source>The action %1 never fires at bound %2, but can at bound %3.</source>
        <translation>Die Aktion %1 feuert bei Schranke %2 nie, kann es aber bei Schranke %3.</translation>
    </message>
    <message>
        <source>The action %1 never fires at bound %2.</source>
        <translation>Die Aktion %1 feuert bei Schranke %2 nie.</translation>
    </message>
    <message>
        <source>The actions %1 never fire, whatever the bound.</source>
        <translation>Die Aktionen %1 feuern bei keiner Schranke.</translation>
    </message>
    <message>
        <source>The actions %1 never fire at bound %2, but can at bound %3.</source>
        <translation>Die Aktionen %1 feuern bei Schranke %2 nie, können es aber bei Schranke %3.</translation>
    </message>
    <message>
        <source>The actions %1 never fire at bound %2.</source>
        <translation>Die Aktionen %1 feuern bei Schranke %2 nie.</translation>
    </message>
    <message>
        <source>The false part, at position %2: %1.</source>
        <translation>Der falsche Teil, an Position %2: %1.</translation>
    </message>
    <message>
        <source>The false part: %1.</source>
        <translation>Der falsche Teil: %1.</translation>
    </message>
    <message>
        <source>This step cannot fire in its database.</source>
        <translation>Dieser Schritt kann in seiner Datenbank nicht feuern.</translation>
    </message>
    <message>
        <source>Proved by a search of all runs.</source>
        <translation>Bewiesen durch eine Suche über alle Läufe.</translation>
    </message>
    <message>
        <source>Proved by induction.</source>
        <translation>Durch Induktion bewiesen.</translation>
    </message>
    <message>
        <source>Proved by induction, with these lemmas:</source>
        <translation>Durch Induktion bewiesen, mit diesen Lemmata:</translation>
    </message>
    <message>
        <source>as expected with no bound</source>
        <translation>ohne Schranke wie erwartet</translation>
    </message>
    <message>
        <source>never fires, whatever the bound</source>
        <translation>feuert bei keiner Schranke</translation>
    </message>
    <message>
        <source>never fires at bound %1, but can at bound %2</source>
        <translation>feuert bei Schranke %1 nie, kann es aber bei Schranke %2</translation>
    </message>
    <message>
        <source>never fires at bound %1</source>
        <translation>feuert bei Schranke %1 nie</translation>
    </message>
    <message>
        <source>This run was only replayed: the property could not be evaluated on it a second time.</source>
        <translation>Dieser Lauf wurde nur nachgespielt: Die Eigenschaft konnte auf ihm nicht ein zweites Mal ausgewertet werden.</translation>
    </message>
    <message>
        <source>%1, as expected</source>
        <translation>%1, wie erwartet</translation>
    </message>
    <message>
        <source>%1, but was expected to fail</source>
        <translation>%1, sollte aber fehlschlagen</translation>
    </message>
    <message>
        <source>The diagram &apos;%1&apos; cannot be read.</source>
        <translation>Das Diagramm „%1“ kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The diagram &apos;%1&apos; has an error in line %2.</source>
        <translation>Das Diagramm „%1“ hat einen Fehler in Zeile %2.</translation>
    </message>
    <message>
        <source>The model lacks &apos;%1&apos; of the diagram &apos;%2&apos;; names missing in all: %3. If the diagram has changed, the verdicts are not about it.</source>
        <translation>Dem Modell fehlt „%1“ aus dem Diagramm „%2“; fehlende Namen insgesamt: %3. Falls sich das Diagramm geändert hat, gelten die Urteile nicht dafür.</translation>
    </message>
    <message>
        <source>Change to &apos;%1&apos;</source>
        <translation>In „%1“ ändern</translation>
    </message>
    <message>
        <source>Remove &apos;%1&apos;</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>Declare &apos;%1&apos;</source>
        <translation>„%1“ deklarieren</translation>
    </message>
    <message>
        <source>Let &apos;always&apos; cover all of it</source>
        <translation>„always“ auf alles ausdehnen</translation>
    </message>
    <message>
        <source>Add &apos;always&apos;</source>
        <translation>„always“ ergänzen</translation>
    </message>
    <message>
        <source>Entity with a lifecycle</source>
        <translation>Entität mit Lebenszyklus</translation>
    </message>
    <message>
        <source>Action that creates an entity</source>
        <translation>Aktion, die eine Entität erzeugt</translation>
    </message>
    <message>
        <source>Action that changes a field</source>
        <translation>Aktion, die ein Feld ändert</translation>
    </message>
    <message>
        <source>Master data, for any catalogue</source>
        <translation>Stammdaten, für jeden Katalog</translation>
    </message>
    <message>
        <source>Counter with a limit</source>
        <translation>Zähler mit Obergrenze</translation>
    </message>
    <message>
        <source>Query: the first in a queue</source>
        <translation>Anfrage: das Erste in einer Warteschlange</translation>
    </message>
    <message>
        <source>Invariant: at most so many</source>
        <translation>Invariante: höchstens so viele</translation>
    </message>
    <message>
        <source>This value overrides the one in the text.</source>
        <translation>Dieser Wert ersetzt den im Text.</translation>
    </message>
    <message>
        <source>The catalogue picks its values, and no action creates one.</source>
        <translation>Der Katalog wählt seine Werte, und keine Aktion erzeugt einen.</translation>
    </message>
    <message>
        <source>Master data: the catalogue says what it holds, and no action changes it.</source>
        <translation>Stammdaten: Der Katalog bestimmt den Inhalt, und keine Aktion ändert ihn.</translation>
    </message>
    <message>
        <source>Whatever a step stores fits the place where it goes.</source>
        <translation>Alles, was ein Schritt speichert, passt an seinen Platz.</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Text of the included file %1</source>
        <translation>Text der eingebundenen Datei %1</translation>
    </message>
    <message>
        <source>Only catalogues up to size %1 were searched.</source>
        <translation>Nur Kataloge bis zur Größe %1 wurden durchsucht.</translation>
    </message>
    <message>
        <source>The model has no relation &quot;%1&quot;.</source>
        <translation>Das Modell hat keine Relation „%1“.</translation>
    </message>
    <message>
        <source>The model has no relation &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Das Modell hat keine Relation „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>The number of values under &quot;args&quot; must be %2 for %1.</source>
        <translation>Für %1 muss die Zahl der Werte unter „args“ %2 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value of a catalogue. Those are written as &quot;Car#a&quot;, with a type that occurs in a &apos;given&apos;.</source>
        <translation>„%1“ ist kein Wert eines Katalogs. Solche Werte schreibt man „Car#a“, mit einem Typ, der in einem „given“ vorkommt.</translation>
    </message>
    <message>
        <source>%1 is not &apos;given&apos;, so a catalogue has no facts of it.</source>
        <translation>%1 ist nicht „given“, daher hat ein Katalog keine Fakten dazu.</translation>
    </message>
    <message>
        <source>Conditions, timers and events from outside are free choices, as at &apos;%1&apos;, so the model may have runs that the process has not.</source>
        <translation>Bedingungen, Zeitgeber und Ereignisse von außen sind freie Entscheidungen, wie bei „%1“. Das Modell kann daher Läufe haben, die der Prozess nicht hat.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be triggered again before its last instance has ended. In the model the new instance waits for that.</source>
        <translation>„%1“ kann erneut ausgelöst werden, bevor die letzte Instanz beendet ist. Im Modell wartet die neue Instanz darauf.</translation>
    </message>
    <message>
        <source>Tokens or messages can pile up at &apos;%1&apos;, so a verdict with no trace and no proof holds only up to the bound.</source>
        <translation>Bei „%1“ können sich Marken oder Nachrichten stauen. Ein Urteil ohne Lauf und ohne Beweis gilt daher nur bis zur Schranke.</translation>
    </message>
    <message>
        <source>The diagram has too many states to see where tokens meet. If &apos;Fits&apos; can be false, runs are missing, and the checks that name it fail.</source>
        <translation>Das Diagramm hat zu viele Zustände, um zu sehen, wo sich Marken treffen. Kann „Fits“ falsch sein, so fehlen Läufe, und die Prüfungen, die es nennen, sind verletzt.</translation>
    </message>
    <message>
        <source>A model cannot name a file that has a quotation mark or a line break in its path, so this one has no Diagram view.</source>
        <translation>Ein Modell kann keine Datei nennen, deren Pfad ein Anführungszeichen oder einen Zeilenumbruch enthält. Daher hat dieses keine Diagrammansicht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2=&quot;%3&quot;, which is not supported.</source>
        <translation>„%1“ hat %2=&quot;%3&quot;, was nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a multiple event, which is not supported.</source>
        <translation>„%1“ ist ein Mehrfachereignis, was nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not supported here, so &apos;%2&apos; cannot be imported.</source>
        <translation>&lt;%1&gt; wird hier nicht unterstützt, daher kann „%2“ nicht importiert werden.</translation>
    </message>
    <message>
        <source>No flow leads to &apos;%1&apos;, so it never happens.</source>
        <translation>Kein Fluss führt zu „%1“, daher tritt es nie ein.</translation>
    </message>
    <message>
        <source>This file has no process with anything in it.</source>
        <translation>Diese Datei hat keinen Prozess mit Inhalt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is part of a recursion of calls, which is not supported.</source>
        <translation>„%1“ gehört zu rekursiven Aufrufen, die nicht unterstützt werden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; counts as one task, since what it calls is not in this file or is a pool of its own.</source>
        <translation>„%1“ zählt als eine Aufgabe, da das Aufgerufene nicht in dieser Datei steht oder ein eigener Pool ist.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not connected: its %2 &apos;%3&apos; names nothing that it can be joined to.</source>
        <translation>„%1“ ist nicht verbunden: Sein %2 „%3“ nennt nichts, womit es sich verbinden lässt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is attached to &apos;%2&apos;, which is no activity.</source>
        <translation>„%1“ ist an „%2“ angeheftet, das keine Aktivität ist.</translation>
    </message>
    <message>
        <source>The sequence flow from &apos;%1&apos; to &apos;%2&apos; crosses the border of a sub-process.</source>
        <translation>Der Sequenzfluss von „%1“ nach „%2“ überschreitet den Rand eines Teilprozesses.</translation>
    </message>
    <message>
        <source>The sequence flow from &apos;%1&apos; to &apos;%2&apos; leaves an end event, or enters a start or boundary event.</source>
        <translation>Der Sequenzfluss von „%1“ nach „%2“ verlässt ein Endereignis oder führt in ein Start- oder Randereignis.</translation>
    </message>
    <message>
        <source>A message flows from &apos;%1&apos; to &apos;%2&apos;, but &apos;%1&apos; cannot send.</source>
        <translation>Eine Nachricht fließt von „%1“ nach „%2“, aber „%1“ kann nicht senden.</translation>
    </message>
    <message>
        <source>A message flows from &apos;%1&apos; to &apos;%2&apos;, but &apos;%2&apos; cannot receive.</source>
        <translation>Eine Nachricht fließt von „%1“ nach „%2“, aber „%2“ kann nicht empfangen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a message flow and is in a process of which there are several instances, which is not supported.</source>
        <translation>„%1“ hat einen Nachrichtenfluss und liegt in einem Prozess mit mehreren Instanzen, was nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>This message flow ends at the border of &apos;%1&apos;, so it counts as one to or from the outside.</source>
        <translation>Dieser Nachrichtenfluss endet am Rand von „%1“ und zählt daher als einer von oder nach außen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; splits into or joins any of %2 flows, past the limit of %3.</source>
        <translation>„%1“ verzweigt in oder vereint beliebige von %2 Flüssen, mehr als das Limit von %3.</translation>
    </message>
    <message>
        <source>The link &apos;%1&apos; must have one catching event of its name at its level, not %2.</source>
        <translation>Der Link „%1“ braucht auf seiner Ebene genau ein fangendes Ereignis seines Namens, nicht %2.</translation>
    </message>
    <message>
        <source>This file is in the encoding %1, whose letters cannot be read. Save it as UTF-8, and declare that in its first line.</source>
        <translation>Diese Datei hat die Kodierung %1, deren Zeichen nicht gelesen werden können. Speichern Sie sie als UTF-8 und geben Sie das in der ersten Zeile an.</translation>
    </message>
    <message>
        <source>This is no BPMN diagram, PNML net, contest LTL file, PDDL domain or problem, or counter machine.</source>
        <translation>Dies ist kein BPMN-Diagramm, kein PNML-Netz, keine LTL-Datei des Wettbewerbs, keine PDDL-Domäne oder -Aufgabe und keine Zählermaschine.</translation>
    </message>
    <message>
        <source>This file does not go with those before it. Import one net with its LTL files, one domain with one problem, one diagram, or one machine.</source>
        <translation>Diese Datei passt nicht zu den vorigen. Importieren Sie ein Netz mit seinen LTL-Dateien, eine Domäne mit einer Aufgabe, ein Diagramm oder eine Maschine.</translation>
    </message>
    <message>
        <source>Only a BPMN diagram can be imported with --cases.</source>
        <translation>Nur ein BPMN-Diagramm kann mit --cases importiert werden.</translation>
    </message>
    <message>
        <source>--tokens and --capacity are for Petri nets. A diagram&apos;s flows hold as many tokens as they need.</source>
        <translation>--tokens und --capacity gelten für Petrinetze. Die Flüsse eines Diagramms fassen so viele Marken wie nötig.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not supported here. Nestor imports STRIPS, typing, ADL, derived predicates and object creation.</source>
        <translation>„%1“ wird hier nicht unterstützt. Nestor importiert STRIPS, Typen, ADL, abgeleitete Prädikate und das Erzeugen von Objekten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is derived from itself, which is not supported.</source>
        <translation>„%1“ ist von sich selbst abgeleitet, was nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>The domain has no &apos;:predicates&apos;, so each is declared by its first use, and a misspelt one goes unnoticed.</source>
        <translation>Die Domäne hat kein „:predicates“. Jedes Prädikat wird daher durch seine erste Verwendung deklariert, und ein Tippfehler bleibt unbemerkt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no &apos;%2&apos;, which &apos;%3&apos; takes here.</source>
        <translation>„%1“ ist kein „%2“, was „%3“ hier verlangt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is derived, so only a condition can name it.</source>
        <translation>„%1“ ist abgeleitet und darf daher nur in einer Bedingung stehen.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not supported here: only LTL and reachability formulas can be imported.</source>
        <translation>&lt;%1&gt; wird hier nicht unterstützt: Nur LTL- und Erreichbarkeitsformeln lassen sich importieren.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to a timed net. Only nets with no constraint on time can be imported.</source>
        <translation>„%1“ gehört zu einem zeitbehafteten Netz. Nur Netze ohne Zeitbedingungen lassen sich importieren.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to a coloured net. Only place/transition nets can be imported.</source>
        <translation>„%1“ gehört zu einem gefärbten Netz. Nur Stellen-Transitions-Netze lassen sich importieren.</translation>
    </message>
    <message>
        <source>The weight of an arc must be 1 or more.</source>
        <translation>Das Gewicht einer Kante muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>No place has a token, so the one source place, &apos;%1&apos;, gets one.</source>
        <translation>Keine Stelle hat eine Marke, daher erhält die einzige Quellstelle, „%1“, eine.</translation>
    </message>
    <message>
        <source>Neither &apos;%1&apos; nor any other place has a token, so nothing can happen.</source>
        <translation>Weder „%1“ noch eine andere Stelle hat eine Marke, daher kann nichts geschehen.</translation>
    </message>
    <message>
        <source>This is a workflow net with no final marking, so one token in &apos;%1&apos; counts as that.</source>
        <translation>Dies ist ein Workflow-Netz ohne Endmarkierung. Als solche gilt daher eine Marke in „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can get more than %2 tokens, so runs are missing, and a check that passes says nothing of the net.</source>
        <translation>„%1“ kann mehr als %2 Marken erhalten. Daher fehlen Läufe, und eine bestandene Prüfung sagt nichts über das Netz.</translation>
    </message>
    <message>
        <source>The net has too many markings to see whether &apos;%1&apos; or another place gets more than %2 tokens. If so, runs are missing, and the checks that name &apos;Fits&apos; fail.</source>
        <translation>Das Netz hat zu viele Markierungen, um zu sehen, ob „%1“ oder eine andere Stelle mehr als %2 Marken erhält. Falls ja, fehlen Läufe, und die Prüfungen, die „Fits“ nennen, sind verletzt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can get %2 tokens and perhaps more, so tokens become values and verdicts depend on the bound. If the net is bounded, --capacity gives exact ones.</source>
        <translation>„%1“ kann %2 Marken und vielleicht mehr erhalten. Daher werden Marken zu Werten, und Urteile hängen von der Schranke ab. Ist das Netz beschränkt, liefert --capacity exakte.</translation>
    </message>
    <message>
        <source>This &lt;%1&gt; names &apos;%2&apos;, which is a &lt;%3&gt;.</source>
        <translation>Dieses &lt;%1&gt; nennt „%2“, das ein &lt;%3&gt; ist.</translation>
    </message>
    <message>
        <source>never fires at bound %1 and catalogue size %3, but can at bound %2</source>
        <translation>feuert nie bei Schranke %1 und Kataloggröße %3, kann es aber bei Schranke %2</translation>
    </message>
    <message>
        <source>never fires at bound %1 and catalogue size %3</source>
        <translation>feuert nie bei Schranke %1 und Kataloggröße %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is &apos;given&apos;, which has no form in the paper: there a run starts from one fixed database.</source>
        <translation>„%1“ ist „given“, wofür der Artikel keine Form hat: Dort beginnt ein Lauf mit einer festen Datenbank.</translation>
    </message>
    <message>
        <source>&apos;older&apos; has no form in the paper: a relation that kept the order would make each step touch every value.</source>
        <translation>Für „older“ hat der Artikel keine Form: Mit einer Relation für die Ordnung würde jeder Schritt jeden Wert berühren.</translation>
    </message>
    <message>
        <source>If a step puts a new &apos;%1&apos; in no fact, the lowered model may still count it in the window. Verdicts under a bound can then differ.</source>
        <translation>Setzt ein Schritt ein neues „%1“ in keinen Fakt, so kann das reduzierte Modell es dennoch im Fenster zählen. Urteile unter einer Schranke können dann abweichen.</translation>
    </message>
    <message>
        <source>Entities, numbers and counts become relations and constants</source>
        <translation>Entitäten, Zahlen und Anzahlen werden zu Relationen und Konstanten</translation>
    </message>
    <message>
        <source>The scenario &apos;%1&apos; is left out, since the lowered model has other steps.</source>
        <translation>Das Szenario „%1“ entfällt, da das reduzierte Modell andere Schritte hat.</translation>
    </message>
    <message>
        <source>The step puts this new value in no fact, so &apos;push %1&apos; must go.</source>
        <translation>Der Schritt setzt diesen neuen Wert in keinen Fakt, daher muss „push %1“ entfallen.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true on the runs that count at bound %2 and catalogue size %4.</source>
        <translation>Die Prämisse „%1“ ist bei Schranke %2 und Kataloggröße %4 auf den Läufen, die zählen, nie wahr.</translation>
    </message>
    <message>
        <source>The premise &apos;%1&apos; is never true at bound %2 and catalogue size %4.</source>
        <translation>Die Prämisse „%1“ ist bei Schranke %2 und Kataloggröße %4 nie wahr.</translation>
    </message>
    <message>
        <source>The action %1 never fires at bound %2 and catalogue size %4, but can at bound %3.</source>
        <translation>Die Aktion %1 feuert bei Schranke %2 und Kataloggröße %4 nie, kann es aber bei Schranke %3.</translation>
    </message>
    <message>
        <source>The action %1 never fires at bound %2 and catalogue size %4.</source>
        <translation>Die Aktion %1 feuert bei Schranke %2 und Kataloggröße %4 nie.</translation>
    </message>
    <message>
        <source>The actions %1 never fire at bound %2 and catalogue size %4, but can at bound %3.</source>
        <translation>Die Aktionen %1 feuern bei Schranke %2 und Kataloggröße %4 nie, können es aber bei Schranke %3.</translation>
    </message>
    <message>
        <source>The actions %1 never fire at bound %2 and catalogue size %4.</source>
        <translation>Die Aktionen %1 feuern bei Schranke %2 und Kataloggröße %4 nie.</translation>
    </message>
    <message>
        <source>There, %1.</source>
        <translation>Dort gilt: %1.</translation>
    </message>
    <message>
        <source>This expectation is false there: %1.</source>
        <translation>Diese Erwartung ist dort falsch: %1.</translation>
    </message>
    <message>
        <source>Step %1, %2, cannot fire.</source>
        <translation>Schritt %1, %2, kann nicht feuern.</translation>
    </message>
    <message>
        <source>The next step would be %1.</source>
        <translation>Der nächste Schritt wäre %1.</translation>
    </message>
    <message>
        <source>%1 has been broken since step %2: %3, but %4.</source>
        <translation>%1 ist seit Schritt %2 verletzt: %3, aber %4.</translation>
    </message>
    <message>
        <source>%1 has been met since step %2: %3.</source>
        <translation>%1 ist seit Schritt %2 erfüllt: %3.</translation>
    </message>
    <message>
        <source>%1 has been broken since step %2: %3.</source>
        <translation>%1 ist seit Schritt %2 verletzt: %3.</translation>
    </message>
    <message>
        <source>%1 has been met since step %2.</source>
        <translation>%1 ist seit Schritt %2 erfüllt.</translation>
    </message>
    <message>
        <source>%1 has been broken since step %2.</source>
        <translation>%1 ist seit Schritt %2 verletzt.</translation>
    </message>
    <message>
        <source>%1 is broken by this run, which goes on forever.</source>
        <translation>%1 wird von diesem Lauf verletzt, der nie endet.</translation>
    </message>
    <message>
        <source>%1 is broken at step %2: %3, although at step %4, %5.</source>
        <translation>%1 ist in Schritt %2 verletzt: %3, obwohl in Schritt %4 galt: %5.</translation>
    </message>
    <message>
        <source>%1 is broken: from step %2 on, it never comes to %3.</source>
        <translation>%1 ist verletzt: Ab Schritt %2 kommt es nie zu %3.</translation>
    </message>
    <message>
        <source>%1 is broken: at step %2, %4, but it never comes to %3.</source>
        <translation>%1 ist verletzt: In Schritt %2 gilt %4, aber es kommt nie zu %3.</translation>
    </message>
    <message>
        <source>%1 is broken at step %2: %3.</source>
        <translation>%1 ist in Schritt %2 verletzt: %3.</translation>
    </message>
    <message>
        <source>%1 is broken at step %2: %4, but %3.</source>
        <translation>%1 ist in Schritt %2 verletzt: %4, aber %3.</translation>
    </message>
    <message>
        <source>A step of %1 stays enabled, and is never taken. `%2` would leave this run out.</source>
        <translation>Ein Schritt von %1 bleibt möglich und wird nie ausgeführt. `%2` würde diesen Lauf ausschließen.</translation>
    </message>
    <message>
        <source>A step of %1 is enabled again and again, and never taken. `%2` would leave this run out.</source>
        <translation>Ein Schritt von %1 ist immer wieder möglich und wird nie ausgeführt. `%2` würde diesen Lauf ausschließen.</translation>
    </message>
    <message>
        <source>No run was checked. A larger catalogue may meet the constraints: the values of each type were limited to %1.</source>
        <translation>Kein Lauf wurde geprüft. Ein größerer Katalog könnte die Constraints erfüllen: Die Werte jedes Typs waren auf %1 begrenzt.</translation>
    </message>
    <message>
        <source>A larger catalogue may change this: the values of each type were limited to %1.</source>
        <translation>Ein größerer Katalog kann das ändern: Die Werte jedes Typs waren auf %1 begrenzt.</translation>
    </message>
    <message>
        <source>vacuous: no catalogue up to size %2 meets the constraints</source>
        <translation>gegenstandslos: Kein Katalog bis Größe %2 erfüllt die Constraints</translation>
    </message>
    <message>
        <source>holds up to bound %1 and catalogue size %2</source>
        <translation>gilt bis Schranke %1 und Kataloggröße %2</translation>
    </message>
    <message>
        <source>not found at bound %1 and catalogue size %2</source>
        <translation>nicht gefunden bei Schranke %1 und Kataloggröße %2</translation>
    </message>
    <message>
        <source>vacuous at bound %1 and catalogue size %2: every run ends</source>
        <translation>gegenstandslos bei Schranke %1 und Kataloggröße %2: Jeder Lauf endet</translation>
    </message>
    <message>
        <source>vacuous at bound %1 and catalogue size %2: no run meets the assumptions</source>
        <translation>gegenstandslos bei Schranke %1 und Kataloggröße %2: Kein Lauf erfüllt die Annahmen</translation>
    </message>
    <message>
        <source>runs as written</source>
        <translation>läuft wie geschrieben</translation>
    </message>
    <message>
        <source>vacuous at catalogue size %1, but FAILS at bound %2 and size %3</source>
        <translation>gegenstandslos bei Kataloggröße %1, aber VERLETZT bei Schranke %2 und Größe %3</translation>
    </message>
    <message>
        <source>not found at catalogue size %1, but reached at bound %2 and size %3</source>
        <translation>nicht gefunden bei Kataloggröße %1, aber erreicht bei Schranke %2 und Größe %3</translation>
    </message>
    <message>
        <source>holds up to bound %4 and catalogue size %1, but FAILS at bound %2 and size %3</source>
        <translation>gilt bis Schranke %4 und Kataloggröße %1, aber VERLETZT bei Schranke %2 und Größe %3</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>vacuous: no catalogue meets the constraints</source>
        <translation>gegenstandslos: Kein Katalog erfüllt die Constraints</translation>
    </message>
    <message>
        <source>by taking its steps</source>
        <translation>durch Ausführen seiner Schritte</translation>
    </message>
    <message>
        <source>The catalogue is empty.</source>
        <translation>Der Katalog ist leer.</translation>
    </message>
    <message>
        <source>The catalogue: %1.</source>
        <translation>Der Katalog: %1.</translation>
    </message>
    <message>
        <source>can be reached from here</source>
        <translation>ist von hier aus erreichbar</translation>
    </message>
    <message>
        <source>can be broken from here</source>
        <translation>kann von hier aus verletzt werden</translation>
    </message>
    <message>
        <source>unknown: no run was found, but the search did not cover all</source>
        <translation>unbekannt: Kein Lauf wurde gefunden, aber die Suche war nicht vollständig</translation>
    </message>
    <message>
        <source>vacuous at bound %1: no fair run goes on forever from here</source>
        <translation>gegenstandslos bei Schranke %1: Von hier aus geht kein fairer Lauf ewig weiter</translation>
    </message>
    <message>
        <source>unreachable from here, for every bound</source>
        <translation>von hier aus unerreichbar, bei jeder Schranke</translation>
    </message>
    <message>
        <source>not reached from here at bound %1</source>
        <translation>von hier aus bei Schranke %1 nicht erreicht</translation>
    </message>
    <message>
        <source>holds from here up to bound %1, leaving out the runs into a dead end</source>
        <translation>gilt von hier aus bis Schranke %1, ohne die Läufe in eine Sackgasse</translation>
    </message>
    <message>
        <source>holds from here, for every bound</source>
        <translation>gilt von hier aus, bei jeder Schranke</translation>
    </message>
    <message>
        <source>holds from here up to bound %1</source>
        <translation>gilt von hier aus bis Schranke %1</translation>
    </message>
    <message>
        <source>not checked: it or an assumption speaks of the whole run</source>
        <translation>nicht geprüft: Sie oder eine Annahme spricht vom ganzen Lauf</translation>
    </message>
    <message>
        <source>Step %1, %2, has an action or a value that the model lacks.</source>
        <translation>Schritt %1, %2, hat eine Aktion oder einen Wert, die dem Modell fehlen.</translation>
    </message>
    <message>
        <source>%1 is taken to be %2 now.</source>
        <translation>%1 wird jetzt als %2 verstanden.</translation>
    </message>
    <message>
        <source>A value was picked for %1 in %2.</source>
        <translation>Für %1 in %2 wurde ein Wert gewählt.</translation>
    </message>
    <message>
        <source>This is no longer known to be an infinite run, so it does not break %1.</source>
        <translation>Es ist nicht mehr bekannt, dass dies ein unendlicher Lauf ist. Er verletzt %1 daher nicht.</translation>
    </message>
    <message>
        <source>This run no longer breaks %1. Check the model to know about the others.</source>
        <translation>Dieser Lauf verletzt %1 nicht mehr. Prüfen Sie das Modell, um von den anderen zu erfahren.</translation>
    </message>
    <message>
        <source>The assumptions or fairness now leave this run out of %1.</source>
        <translation>Die Annahmen oder die Fairness schließen diesen Lauf jetzt für %1 aus.</translation>
    </message>
    <message>
        <source>%1 is still broken on this run.</source>
        <translation>%1 ist auf diesem Lauf weiterhin verletzt.</translation>
    </message>
    <message>
        <source>Whether this run still breaks %1 could not be worked out.</source>
        <translation>Ob dieser Lauf %1 weiterhin verletzt, ließ sich nicht feststellen.</translation>
    </message>
    <message>
        <source>%1 is still reached, at step %2.</source>
        <translation>%1 wird weiterhin erreicht, in Schritt %2.</translation>
    </message>
    <message>
        <source>%1 is still broken, at step %2.</source>
        <translation>%1 ist weiterhin verletzt, in Schritt %2.</translation>
    </message>
    <message>
        <source>This run no longer reaches %1.</source>
        <translation>Dieser Lauf erreicht %1 nicht mehr.</translation>
    </message>
    <message>
        <source>The catalogue cannot hold %1, which is not &apos;given&apos;.</source>
        <translation>Der Katalog kann %1 nicht enthalten, da es nicht „given“ ist.</translation>
    </message>
    <message>
        <source>%1 names a value that is not in the catalogue.</source>
        <translation>%1 nennt einen Wert, der nicht im Katalog ist.</translation>
    </message>
    <message>
        <source>The catalogue has %1, whose owner does not exist.</source>
        <translation>Der Katalog enthält %1, aber der Besitzer des Felds existiert nicht.</translation>
    </message>
    <message>
        <source>The catalogue has %1, but the model declares that constant otherwise.</source>
        <translation>Der Katalog enthält %1, aber das Modell deklariert diese Konstante anders.</translation>
    </message>
    <message>
        <source>The catalogue gives %1 no value for its field &apos;%2&apos;.</source>
        <translation>Der Katalog gibt %1 keinen Wert für das Feld „%2“.</translation>
    </message>
    <message>
        <source>The catalogue gives %1 two values for its field &apos;%2&apos;.</source>
        <translation>Der Katalog gibt %1 zwei Werte für das Feld „%2“.</translation>
    </message>
    <message>
        <source>The catalogue is not one of this model.</source>
        <translation>Der Katalog gehört nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>With this catalogue, the first database breaks the constraint %1.</source>
        <translation>Mit diesem Katalog verletzt die erste Datenbank das Constraint %1.</translation>
    </message>
    <message>
        <source>The step would set %1 to both %2 and %3.</source>
        <translation>Der Schritt würde %1 sowohl auf %2 als auch auf %3 setzen.</translation>
    </message>
    <message>
        <source>The step would store none in %1, whose type has no &apos;?&apos;.</source>
        <translation>Der Schritt würde none in %1 speichern, dessen Typ kein „?“ hat.</translation>
    </message>
    <message>
        <source>The step would store %1 in %2, which holds %3..%4.</source>
        <translation>Der Schritt würde %1 in %2 speichern, das nur %3..%4 fasst.</translation>
    </message>
    <message>
        <source>%1 is not in the catalogue, so %2 cannot take it.</source>
        <translation>%1 ist nicht im Katalog, daher kann %2 diesen Wert nicht annehmen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can follow only the closing &apos;}&apos; of an &apos;if&apos;.</source>
        <translation>„%1“ kann nur auf die schließende „}“ eines „if“ folgen.</translation>
    </message>
    <message>
        <source>Expected &apos;del&apos;, &apos;add&apos;, &apos;set&apos;, &apos;if&apos;, &apos;for&apos; or the closing &apos;}&apos;, but found &apos;%1&apos;.</source>
        <translation>Erwartet wurde „del“, „add“, „set“, „if“, „for“ oder die schließende „}“, gefunden wurde „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside &apos;for&apos; or &apos;if&apos;, which hold only &apos;del&apos;, &apos;add&apos;, &apos;set&apos; and other blocks.</source>
        <translation>„%1“ kann nicht in „for“ oder „if“ stehen. Diese enthalten nur „del“, „add“, „set“ und weitere Blöcke.</translation>
    </message>
    <message>
        <source>This block is nested deeper than the limit of %1 levels, where each &apos;else if&apos; is one.</source>
        <translation>Dieser Block ist tiefer verschachtelt als das Limit von %1 Ebenen, wobei jedes „else if“ eine ist.</translation>
    </message>
    <message>
        <source>The old value in &apos;%1: old -&gt; new&apos; is part of the guard, so it cannot stand inside &apos;for&apos; or &apos;if&apos;. Write &apos;%1 = new&apos;.</source>
        <translation>Der alte Wert in „%1: alt -&gt; neu“ gehört zum Wächter und kann daher nicht in „for“ oder „if“ stehen. Schreiben Sie „%1 = neu“.</translation>
    </message>
    <message>
        <source>Expected &apos;-&gt;&apos; before &apos;%1&apos;. Write &apos;set %2: old -&gt; new&apos;, or &apos;set %2 = new&apos;.</source>
        <translation>Vor „%1“ fehlt „-&gt;“. Schreiben Sie „set %2: alt -&gt; neu“ oder „set %2 = neu“.</translation>
    </message>
    <message>
        <source>A field is changed with &apos;set&apos;, as in &apos;set %1 = ...&apos;.</source>
        <translation>Ein Feld wird mit „set“ geändert, wie in „set %1 = ...“.</translation>
    </message>
    <message>
        <source>There is no &apos;%1=&apos;. Write &apos;set %2 = %2 %1 ...&apos;.</source>
        <translation>Es gibt kein „%1=“. Schreiben Sie „set %2 = %2 %1 ...“.</translation>
    </message>
    <message>
        <source>A &apos;type&apos; is only a name, or a range such as &apos;type Name = 0..5&apos;. To list its values, write &apos;enum Name { a, b }&apos;; to give it fields, &apos;entity Name { field: Type }&apos;.</source>
        <translation>Ein „type“ ist nur ein Name oder ein Bereich wie „type Name = 0..5“. Um seine Werte aufzuzählen, schreiben Sie „enum Name { a, b }“; für Felder „entity Name { feld: Typ }“.</translation>
    </message>
    <message>
        <source>Expected &apos;:&apos; and the field&apos;s type before &apos;%1&apos;.</source>
        <translation>Vor „%1“ fehlen „:“ und der Typ des Felds.</translation>
    </message>
    <message>
        <source>A field takes no &apos;%1&apos; here. It gets its first value in &apos;fresh x: %2 { ... }&apos;.</source>
        <translation>Ein Feld nimmt hier kein „%1“. Es erhält seinen ersten Wert in „fresh x: %2 { ... }“.</translation>
    </message>
    <message>
        <source>Expected &apos;:&apos; and a type before &apos;%1&apos;, as in &apos;var stock: 0..5 = 5&apos;.</source>
        <translation>Vor „%1“ fehlen „:“ und ein Typ, wie in „var stock: 0..5 = 5“.</translation>
    </message>
    <message>
        <source>Expected &apos;=&apos; and a number before &apos;%1&apos;, as in &apos;param Seats = 2&apos;.</source>
        <translation>Vor „%1“ fehlen „=“ und eine Zahl, wie in „param Seats = 2“.</translation>
    </message>
    <message>
        <source>A constant takes no &apos;%1&apos;. To name a number, write &apos;param Name = 2&apos;.</source>
        <translation>Eine Konstante nimmt kein „%1“. Um eine Zahl zu benennen, schreiben Sie „param Name = 2“.</translation>
    </message>
    <message>
        <source>Name the entity before &apos;%1&apos;, as in &apos;fresh x: Order { ... }&apos;.</source>
        <translation>Nennen Sie die Entität vor „%1“, wie in „fresh x: Order { ... }“.</translation>
    </message>
    <message>
        <source>A field takes no arguments, so no &apos;%1&apos; can follow it.</source>
        <translation>Ein Feld hat keine Argumente, daher kann kein „%1“ darauf folgen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a value, not a formula. Compare it, as in &apos;%1 = ...&apos;.</source>
        <translation>„%1“ ist ein Wert und keine Formel. Vergleichen Sie ihn, wie in „%1 = ...“.</translation>
    </message>
    <message>
        <source>Comparisons do not chain. Write &apos;a %1 b and b %1 c&apos;.</source>
        <translation>Vergleiche lassen sich nicht verketten. Schreiben Sie „a %1 b and b %1 c“.</translation>
    </message>
    <message>
        <source>An argument must be a value or &apos;_&apos;, and a fact is none.</source>
        <translation>Ein Argument muss ein Wert oder „_“ sein, und ein Fakt ist keiner.</translation>
    </message>
    <message>
        <source>Write the name of the file between two straight double quotes, on one line.</source>
        <translation>Schreiben Sie den Dateinamen zwischen zwei gerade doppelte Anführungszeichen, in einer Zeile.</translation>
    </message>
    <message>
        <source>Name a file in double quotes, as in &apos;%2 &quot;name&quot;&apos;.</source>
        <translation>Nennen Sie eine Datei in doppelten Anführungszeichen, wie in „%2 &quot;name&quot;“.</translation>
    </message>
    <message>
        <source>Only a &apos;relation&apos; or an &apos;entity&apos; can be &apos;%1&apos;.</source>
        <translation>Nur eine „relation“ oder eine „entity“ kann „%1“ sein.</translation>
    </message>
    <message>
        <source>The diagram is already declared.</source>
        <translation>Das Diagramm ist schon deklariert.</translation>
    </message>
    <message>
        <source>Expected an action, &apos;expect&apos; or the closing &apos;}&apos;, but found &apos;%1&apos;.</source>
        <translation>Erwartet wurde eine Aktion, „expect“ oder die schließende „}“, gefunden wurde „%1“.</translation>
    </message>
    <message>
        <source>There is no &apos;%1&apos; on numbers. Multiply the other side instead.</source>
        <translation>Für Zahlen gibt es kein „%1“. Multiplizieren Sie stattdessen die andere Seite.</translation>
    </message>
    <message>
        <source>Numbers are whole, and take no &apos;%1&apos;. Count in a smaller unit.</source>
        <translation>Zahlen sind ganz und nehmen kein „%1“. Zählen Sie in einer kleineren Einheit.</translation>
    </message>
    <message>
        <source>Expected &apos;,&apos; or &apos;.&apos; before &apos;%1&apos;, as in &apos;count(x. R(x))&apos;.</source>
        <translation>Vor „%1“ fehlt „,“ oder „.“, wie in „count(x. R(x))“.</translation>
    </message>
    <message>
        <source>Expected &apos;..&apos; before &apos;%1&apos;, as in &apos;0..5&apos;.</source>
        <translation>Vor „%1“ fehlt „..“, wie in „0..5“.</translation>
    </message>
    <message>
        <source>Fields are read before the step, when the fresh &apos;%1&apos; has none yet. Write the value that it is given.</source>
        <translation>Felder werden vor dem Schritt gelesen, wenn das frische „%1“ noch keine hat. Schreiben Sie den Wert, den es erhält.</translation>
    </message>
    <message>
        <source>Each new entity is one of its own. Remove &apos;overlapping&apos;.</source>
        <translation>Jede neue Entität ist eine eigene. Entfernen Sie „overlapping“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be set: it is neither a field nor a &apos;var&apos;.</source>
        <translation>„%1“ lässt sich nicht setzen: Es ist weder ein Feld noch eine „var“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is &apos;given&apos;, so no action can change it.</source>
        <translation>„%1“ ist „given“, daher kann keine Aktion es ändern.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not fit a lifecycle, which needs a field of an enum type, or a relation with two columns: the artifact, and its state of an enum type.</source>
        <translation>„%1“ passt nicht zu einem Lebenszyklus. Er braucht ein Feld mit einem Aufzählungstyp oder eine Relation mit zwei Spalten: dem Artefakt und seinem Zustand aus einer Aufzählung.</translation>
    </message>
    <message>
        <source>A set of positions can stand only in a &apos;property&apos; or an &apos;assume&apos;. List values in braces, as in &apos;x %1 {a, b}&apos;.</source>
        <translation>Eine Menge von Positionen kann nur in „property“ oder „assume“ stehen. Zählen Sie Werte in geschweiften Klammern auf, wie in „x %1 {a, b}“.</translation>
    </message>
    <message>
        <source>The numbers here can be combined in more than the limit of %1 ways. Narrow their ranges.</source>
        <translation>Die Zahlen hier haben mehr Kombinationen als das Limit von %1. Verkleinern Sie ihre Bereiche.</translation>
    </message>
    <message>
        <source>A count can be multiplied only by a number or a &apos;param&apos;.</source>
        <translation>Eine Anzahl lässt sich nur mit einer Zahl oder einem „param“ multiplizieren.</translation>
    </message>
    <message>
        <source>Both counts can grow without limit, so no check could compare them. Compare each with a number, or keep their difference in a &apos;var&apos;.</source>
        <translation>Beide Anzahlen können unbegrenzt wachsen, daher kann keine Prüfung sie vergleichen. Vergleichen Sie jede mit einer Zahl, oder führen Sie ihre Differenz in einer „var“.</translation>
    </message>
    <message>
        <source>A count can be compared with numbers up to the limit of %1.</source>
        <translation>Eine Anzahl lässt sich mit Zahlen bis zum Limit von %1 vergleichen.</translation>
    </message>
    <message>
        <source>A count can be compared, but not stored. Take a parameter n, with &apos;when n = count(...)&apos;.</source>
        <translation>Eine Anzahl lässt sich vergleichen, aber nicht speichern. Nehmen Sie einen Parameter n, mit „when n = count(...)“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no entity. To empty it, write &apos;set %1 = none&apos;.</source>
        <translation>„%1“ ist keine Entität. Um es zu leeren, schreiben Sie „set %1 = none“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no entity. Name the facts to remove, as in &apos;del R(%1)&apos;.</source>
        <translation>„%1“ ist keine Entität. Nennen Sie die Fakten, die entfernt werden sollen, wie in „del R(%1)“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a new &apos;%2&apos;. Write &apos;fresh %1: %2 { ... }&apos;, with its fields.</source>
        <translation>„%1“ ist ein neues „%2“. Schreiben Sie „fresh %1: %2 { ... }“, mit seinen Feldern.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be fresh: &apos;%2&apos; occurs in a &apos;given&apos;, so the catalogue has all its values. Make it a parameter.</source>
        <translation>„%1“ kann nicht frisch sein: „%2“ kommt in einem „given“ vor, daher hat der Katalog alle seine Werte. Machen Sie es zum Parameter.</translation>
    </message>
    <message>
        <source>Numbers have no age. Compare them with &apos;&lt;&apos;.</source>
        <translation>Zahlen haben kein Alter. Vergleichen Sie sie mit „&lt;“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; orders numbers, enums and positions, but not values of type &apos;%2&apos;. To ask which came first, write &apos;older(a, b)&apos;.</source>
        <translation>„%1“ ordnet Zahlen, Aufzählungen und Positionen, aber keine Werte vom Typ „%2“. Um zu fragen, was zuerst da war, schreiben Sie „older(a, b)“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; sets &apos;%2&apos; in more than the limit of %3 places.</source>
        <translation>„%1“ setzt „%2“ an mehr Stellen als das Limit von %3.</translation>
    </message>
    <message>
        <source>This check hides the one that looks for steps that would store what does not fit. Give it another name than &apos;%1&apos;.</source>
        <translation>Diese Prüfung verdeckt die nach Schritten, die Unpassendes speichern würden. Geben Sie ihr einen anderen Namen als „%1“.</translation>
    </message>
    <message>
        <source>There is no type &apos;%1&apos;. Declare &apos;enum %1 { no, yes }&apos;, or use a relation, as in &apos;relation Paid(order: Order)&apos;.</source>
        <translation>Es gibt keinen Typ „%1“. Deklarieren Sie „enum %1 { no, yes }“, oder nehmen Sie eine Relation, wie in „relation Paid(order: Order)“.</translation>
    </message>
    <message>
        <source>There is no type &apos;%1&apos;. Write a range of numbers, such as &apos;0..5&apos;.</source>
        <translation>Es gibt keinen Typ „%1“. Schreiben Sie einen Zahlenbereich wie „0..5“.</translation>
    </message>
    <message>
        <source>Write &apos;none&apos; instead of &apos;%1&apos;.</source>
        <translation>Schreiben Sie „none“ statt „%1“.</translation>
    </message>
    <message>
        <source>Remove the &apos;?&apos;. Only a field, a &apos;var&apos;, a parameter or an &apos;input&apos; can be &apos;none&apos;.</source>
        <translation>Entfernen Sie das „?“. Nur ein Feld, eine „var“, ein Parameter oder ein „input“ kann „none“ sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a &apos;param&apos; or a &apos;var&apos;, so a variable cannot have this name.</source>
        <translation>„%1“ ist ein „param“ oder eine „var“, daher kann keine Variable so heißen.</translation>
    </message>
    <message>
        <source>Nothing tells which &apos;%1&apos; this is. Write &apos;%2.%1&apos; or &apos;%3.%1&apos;.</source>
        <translation>Nichts verrät, welches „%1“ gemeint ist. Schreiben Sie „%2.%1“ oder „%3.%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a first value, as in &apos;var %1: %2 = ...&apos;; or write &apos;%2?&apos;.</source>
        <translation>„%1“ braucht einen ersten Wert, wie in „var %1: %2 = ...“; oder schreiben Sie „%2?“.</translation>
    </message>
    <message>
        <source>The first database can hold only constants, numbers and parameters.</source>
        <translation>Die erste Datenbank kann nur Konstanten, Zahlen und Parameter enthalten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no entity, so it has no fields to give. Remove the braces.</source>
        <translation>„%1“ ist keine Entität und hat daher keine Felder. Entfernen Sie die geschweiften Klammern.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a value.</source>
        <translation>„%1“ hat schon einen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a value for each field of &apos;%2&apos; that has no &apos;?&apos;. Add &apos;%3&apos; between braces after &apos;%2&apos;.</source>
        <translation>„%1“ braucht einen Wert für jedes Feld von „%2“ ohne „?“. Ergänzen Sie „%3“ in geschweiften Klammern nach „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is &apos;given&apos;: the catalogue says what it holds, and nothing changes that. To rule out catalogues, write a &apos;constraint&apos;.</source>
        <translation>„%1“ ist „given“: Der Katalog bestimmt den Inhalt, und nichts ändert ihn. Um Kataloge auszuschließen, schreiben Sie ein „constraint“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an entity. Make one with &apos;fresh x: %1 { ... }&apos; or &apos;const c: %1 { ... }&apos;, and remove one with &apos;del x&apos;.</source>
        <translation>„%1“ ist eine Entität. Erzeugen Sie eine mit „fresh x: %1 { ... }“ oder „const c: %1 { ... }“, und entfernen Sie eine mit „del x“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a field. Change it with &apos;set x.%2 = ...&apos;.</source>
        <translation>„%1“ ist ein Feld. Ändern Sie es mit „set x.%2 = ...“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a &apos;var&apos;. Change it with &apos;set %1 = ...&apos;.</source>
        <translation>„%1“ ist eine „var“. Ändern Sie sie mit „set %1 = ...“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no name of a file.</source>
        <translation>„%1“ ist kein Dateiname.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be included, since this model is not saved in a file.</source>
        <translation>„%1“ lässt sich nicht einbinden, da dieses Modell in keiner Datei gespeichert ist.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is past the limit of %2 included files, nested at most %3 deep.</source>
        <translation>„%1“ überschreitet das Limit von %2 eingebundenen Dateien in höchstens %3 Ebenen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; includes this file, so this file cannot include it. Move what both need to a third file.</source>
        <translation>„%1“ bindet diese Datei ein und kann daher nicht von ihr eingebunden werden. Legen Sie, was beide brauchen, in eine dritte Datei.</translation>
    </message>
    <message>
        <source>With &apos;%1&apos; the model is larger than the file size limit of %2 MB.</source>
        <translation>Mit „%1“ ist das Modell größer als das Limit von %2 MB.</translation>
    </message>
    <message>
        <source>Nothing tells which numbers &apos;%1&apos; can be. Write its range, as in &apos;%1: 0..5&apos;.</source>
        <translation>Nichts verrät, welche Zahlen „%1“ sein kann. Schreiben Sie den Bereich, wie in „%1: 0..5“.</translation>
    </message>
    <message>
        <source>It is not a regular file.</source>
        <translation>Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>The value of &apos;%1&apos; depends on itself, or on a chain of more than %2 others.</source>
        <translation>Der Wert von „%1“ hängt von sich selbst oder von einer Kette aus mehr als %2 anderen ab.</translation>
    </message>
    <message>
        <source>This number is past the limit of %1.</source>
        <translation>Diese Zahl überschreitet das Limit von %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no &apos;param&apos;. Here only numbers can stand, and names declared as in &apos;param Seats = 2&apos;.</source>
        <translation>„%1“ ist kein „param“. Hier können nur Zahlen stehen und Namen, die wie in „param Seats = 2“ deklariert sind.</translation>
    </message>
    <message>
        <source>The range %1..%2 has no numbers. Write the least one first.</source>
        <translation>Der Bereich %1..%2 hat keine Zahlen. Schreiben Sie die kleinste zuerst.</translation>
    </message>
    <message>
        <source>The range %1..%2 has more than the limit of %3 numbers. Count in a larger unit: a few numbers usually show all that many would.</source>
        <translation>Der Bereich %1..%2 hat mehr Zahlen als das Limit von %3. Zählen Sie in einer größeren Einheit: Wenige Zahlen zeigen meist alles, was viele zeigen würden.</translation>
    </message>
    <message>
        <source>The ranges have more than the limit of %1 numbers in all.</source>
        <translation>Die Bereiche haben zusammen mehr Zahlen als das Limit von %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already names a value.</source>
        <translation>„%1“ benennt schon einen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; occurs in no &apos;given&apos;, so steps create its values.</source>
        <translation>„%1“ kommt in keinem „given“ vor, daher erzeugen Schritte seine Werte.</translation>
    </message>
    <message>
        <source>A catalogue can have at most %2 values of type &apos;%1&apos;.</source>
        <translation>Ein Katalog kann höchstens %2 Werte vom Typ „%1“ haben.</translation>
    </message>
    <message>
        <source>A catalogue can hold only its own values, constants and numbers that fit.</source>
        <translation>Ein Katalog kann nur seine eigenen Werte, Konstanten und passende Zahlen enthalten.</translation>
    </message>
    <message>
        <source>Expected a fact of a &apos;given relation&apos;, with all its values.</source>
        <translation>Erwartet wurde ein Fakt einer „given relation“, mit allen seinen Werten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a bulk action, and takes all its answers at once. Write it with no arguments.</source>
        <translation>„%1“ ist eine Massenaktion und nimmt alle Antworten auf einmal. Schreiben Sie sie ohne Argumente.</translation>
    </message>
    <message>
        <source>After &apos;-&gt;&apos;, name each fresh value of &apos;%1&apos;. Their number is %2, not %3.</source>
        <translation>Benennen Sie nach „-&gt;“ jeden frischen Wert von „%1“. Es sind %2, nicht %3.</translation>
    </message>
    <message>
        <source>After &apos;input&apos;, give a value for each input of &apos;%1&apos;. Their number is %2, not %3.</source>
        <translation>Geben Sie nach „input“ einen Wert für jede Eingabe von „%1“ an. Es sind %2, nicht %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no value of &apos;%2&apos;, and that type has no new ones.</source>
        <translation>„%1“ ist kein Wert von „%2“, und dieser Typ hat keine neuen.</translation>
    </message>
    <message>
        <source>To name a number, write &apos;param %1 = 2&apos;.</source>
        <translation>Um eine Zahl zu benennen, schreiben Sie „param %1 = 2“.</translation>
    </message>
    <message>
        <source>Remove the &apos;?&apos; here, and write it where the type is used.</source>
        <translation>Entfernen Sie das „?“ hier, und schreiben Sie es dort, wo der Typ verwendet wird.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has more than the limit of %2 fields.</source>
        <translation>„%1“ hat mehr Felder als das Limit von %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a type, and only one of its values has fields. Write &apos;x.%2&apos;, where x is of that type.</source>
        <translation>„%1“ ist ein Typ, und nur seine Werte haben Felder. Schreiben Sie „x.%2“, wobei x von diesem Typ ist.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no constant &apos;%2&apos;.</source>
        <translation>„%1“ hat keine Konstante „%2“.</translation>
    </message>
    <message>
        <source>Values of type &apos;%1&apos; have no field &apos;%2&apos;. Only an &apos;entity&apos; has fields.</source>
        <translation>Werte vom Typ „%1“ haben kein Feld „%2“. Nur eine „entity“ hat Felder.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no field &apos;%2&apos;; did you mean &apos;%3&apos;?</source>
        <translation>„%1“ hat kein Feld „%2“; meinten Sie „%3“?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no field &apos;%2&apos;.</source>
        <translation>„%1“ hat kein Feld „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no field &apos;%2&apos;. It has: %4.</source>
        <translation>„%1“ hat kein Feld „%2“. Es hat: %4.</translation>
    </message>
    <message>
        <source>No entity has a field &apos;%1&apos;.</source>
        <translation>Keine Entität hat ein Feld „%1“.</translation>
    </message>
    <message>
        <source>Both &apos;%2&apos; and &apos;%3&apos; have a field &apos;%4&apos;. Write the type of &apos;%1&apos; where it is introduced, as in &apos;%1: %2&apos;.</source>
        <translation>Sowohl „%2“ als auch „%3“ haben ein Feld „%4“. Schreiben Sie den Typ von „%1“ dort, wo es eingeführt wird, wie in „%1: %2“.</translation>
    </message>
    <message>
        <source>%1 does not fit here. Write a number from %2 to %3, or widen that range.</source>
        <translation>%1 passt hier nicht. Schreiben Sie eine Zahl von %2 bis %3, oder erweitern Sie diesen Bereich.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;none&apos;. Write its type as &apos;%2?&apos; to allow that.</source>
        <translation>„%1“ kann nicht „none“ sein. Schreiben Sie seinen Typ als „%2?“, um das zu erlauben.</translation>
    </message>
    <message>
        <source>Left out as unfair: the runs that keep an enabled step of %1 waiting forever.</source>
        <translation>Als unfair ausgeschlossen: die Läufe, die einen möglichen Schritt von %1 ewig warten lassen.</translation>
    </message>
    <message>
        <source>Save the model first: the file is sought beside it.</source>
        <translation>Speichern Sie zuerst das Modell: Die Datei wird daneben gesucht.</translation>
    </message>
    <message>
        <source>Nothing catches the error &apos;%1&apos;, so it ends the whole process.</source>
        <translation>Nichts fängt den Fehler „%1“, daher beendet er den ganzen Prozess.</translation>
    </message>
    <message>
        <source>No step creates the values of a catalogue, so which of two types is older means nothing. Only one order is checked.</source>
        <translation>Kein Schritt erzeugt die Werte eines Katalogs, daher besagt es nichts, welcher von zwei Typen älter ist. Nur eine Reihenfolge wird geprüft.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; equals &apos;%2&apos;, which need not lie in %3, the range that its other uses suggest. Write the range that you mean, as in &apos;%1: 0..9&apos;.</source>
        <translation>„%1“ ist gleich „%2“, was nicht in %3 liegen muss, dem Bereich, den die anderen Verwendungen nahelegen. Schreiben Sie den gemeinten Bereich, wie in „%1: 0..9“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; occurs in a &apos;given&apos;, so no action can create one, and only its constants exist. Write &apos;given entity %1&apos;, and keep what changes in a relation.</source>
        <translation>„%1“ kommt in einem „given“ vor, daher kann keine Aktion eines erzeugen, und nur seine Konstanten existieren. Schreiben Sie „given entity %1“, und führen Sie, was sich ändert, in einer Relation.</translation>
    </message>
    <message>
        <source>Nothing in its sub-process throws what &apos;%1&apos; catches, so in the model any of its tasks can raise it.</source>
        <translation>Nichts im Teilprozess wirft, was „%1“ fängt. Im Modell kann es daher jede seiner Aufgaben auslösen.</translation>
    </message>
    <message>
        <source>The only flow out of &apos;%1&apos; has a condition, which the model takes to be true.</source>
        <translation>Der einzige Fluss aus „%1“ hat eine Bedingung, die im Modell als wahr gilt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; both sends and receives. In the model it sends first, and then waits.</source>
        <translation>„%1“ sendet und empfängt. Im Modell sendet es zuerst und wartet dann.</translation>
    </message>
    <message>
        <source>A message goes to the border of &apos;%1&apos;. In the model it is received when all within has ended.</source>
        <translation>Eine Nachricht geht an den Rand von „%1“. Im Modell wird sie empfangen, wenn darin alles beendet ist.</translation>
    </message>
    <message>
        <source>&apos;in&apos; takes no range with &apos;%1&apos;. Write &apos;n in {0, 1}&apos;, or &apos;0 &lt;= n and n &lt;= 1&apos;.</source>
        <translation>„in“ nimmt keinen Bereich mit „%1“. Schreiben Sie „n in {0, 1}“ oder „0 &lt;= n and n &lt;= 1“.</translation>
    </message>
    <message>
        <source>The run was made with other values of the parameters.</source>
        <translation>Der Lauf entstand mit anderen Werten der Parameter.</translation>
    </message>
</context>
<context>
    <name>nestor::AllRunsPage</name>
    <message>
        <source>The property at the end holds of just the runs of this model (Example 4.1).</source>
        <translation>Die Eigenschaft am Ende gilt genau für die Läufe dieses Modells (Beispiel 4.1).</translation>
    </message>
</context>
<context>
    <name>nestor::Appearance</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>&amp;Usual Size</source>
        <translation>&amp;Normale Größe</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;Presentation Mode</source>
        <translation>&amp;Präsentationsmodus</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Zoom: %1%</source>
        <translation>Zoom: %1 %</translation>
    </message>
</context>
<context>
    <name>nestor::BoundsPane</name>
    <message>
        <source>First bound</source>
        <translation>Erste Schranke</translation>
    </message>
    <message>
        <source>Last bound</source>
        <translation>Letzte Schranke</translation>
    </message>
    <message>
        <source>Check a Range of &amp;Bounds</source>
        <translation>Schranken&amp;bereich prüfen</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Verdicts by check and bound</source>
        <translation>Ergebnisse nach Prüfung und Schranke</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>A model’s checks are compared here over a range of bounds.</source>
        <translation>Hier werden die Prüfungen eines Modells über mehrere Schranken verglichen.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>stale: %1</source>
        <translation>veraltet: %1</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>Alt+2</source>
        <translation>Alt+2</translation>
    </message>
</context>
<context>
    <name>nestor::CataloguePane</name>
    <message>
        <source>Draw a Catalo&amp;gue at Random</source>
        <translation>Katalo&amp;g zufällig ziehen</translation>
    </message>
    <message>
        <source>Draw at Random</source>
        <translation>Zufällig ziehen</translation>
    </message>
    <message>
        <source>Catalogue of the run</source>
        <translation>Katalog des Laufs</translation>
    </message>
    <message>
        <source>A change starts a new simulation.</source>
        <translation>Eine Änderung beginnt eine neue Simulation.</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>No catalogue of this size was found that meets the constraints.</source>
        <translation>Kein Katalog dieser Größe wurde gefunden, der die Constraints erfüllt.</translation>
    </message>
    <message>
        <source>Not in use yet: %1</source>
        <translation>Noch nicht verwendet: %1</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Zu %1 hinzufügen</translation>
    </message>
    <message>
        <source>There is nothing more to add here.</source>
        <translation>Hier gibt es nichts mehr hinzuzufügen.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Whether %1 exists, or can only be referred to</source>
        <translation>Ob %1 existiert oder nur darauf verwiesen werden kann</translation>
    </message>
    <message>
        <source>and more, not listed</source>
        <translation>und weitere, nicht aufgeführt</translation>
    </message>
</context>
<context>
    <name>nestor::CheckResults</name>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>Checking %1 at bound %2: %L3 states</source>
        <translation>Prüfe %1 bei Schranke %2: %L3 Zustände</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>vacuous</source>
        <translation>gegenstandslos</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>erreicht</translation>
    </message>
    <message>
        <source>proved</source>
        <translation>bewiesen</translation>
    </message>
    <message>
        <source>holds here</source>
        <translation>gilt hier</translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation>unerreichbar</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>nicht gefunden</translation>
    </message>
    <message>
        <source>Deciding %1 for every bound…</source>
        <translation>Entscheide %1 für jede Schranke…</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>besteht</translation>
    </message>
</context>
<context>
    <name>nestor::Checking</name>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Alt+1</source>
        <translation>Alt+1</translation>
    </message>
    <message>
        <source>Check &amp;All</source>
        <translation>&amp;Alle prüfen</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Check &amp;Selected</source>
        <translation>Aus&amp;wahl prüfen</translation>
    </message>
    <message>
        <source>Ctrl+F5</source>
        <translation>Ctrl+F5</translation>
    </message>
    <message>
        <source>Select a check in the list first.</source>
        <translation>Wählen Sie zuerst eine Prüfung in der Liste.</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>An&amp;halten</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>&amp;Raise the Bound</source>
        <translation>Schranke &amp;erhöhen</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Lower the Bound</source>
        <translation>Schranke &amp;senken</translation>
    </message>
    <message>
        <source>Ctrl+Shift+B</source>
        <translation>Ctrl+Shift+B</translation>
    </message>
    <message>
        <source>Find the Bound A&amp;utomatically</source>
        <translation>Schranke a&amp;utomatisch finden</translation>
    </message>
    <message>
        <source>Recency bound</source>
        <translation>Aktualitätsschranke</translation>
    </message>
    <message>
        <source>Actions can pick only this many of the most recent values.</source>
        <translation>Aktionen können nur unter so vielen der neuesten Werte wählen.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Find the bound automatically</source>
        <translation>Schranke automatisch finden</translation>
    </message>
    <message>
        <source>Try the bounds from 1 up, until there is a trace or the verdict is exact.</source>
        <translation>Schranken ab 1 probieren, bis es einen Trace gibt oder das Ergebnis exakt ist.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>%1 as expected, %2 not as expected, %3 undecided.</source>
        <translation>%1 wie erwartet, %2 nicht wie erwartet, %3 unentschieden.</translation>
    </message>
    <message>
        <source>The model cannot be checked while it has errors.</source>
        <translation>Das Modell kann nicht geprüft werden, solange es Fehler hat.</translation>
    </message>
    <message>
        <source>The model has no checks.</source>
        <translation>Das Modell hat keine Prüfungen.</translation>
    </message>
    <message>
        <source>Work is going on</source>
        <translation>Eine Aufgabe läuft</translation>
    </message>
    <message>
        <source>The text has changed since this check began. %1</source>
        <translation>Der Text wurde seit dem Beginn dieser Prüfung geändert. %1</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Try &amp;Proofs Only Briefly</source>
        <translation>Beweise nur &amp;kurz versuchen</translation>
    </message>
    <message>
        <source>For every bound: %1 as expected, %2 not as expected, %3 undecided.</source>
        <translation>Für jede Schranke: %1 wie erwartet, %2 nicht wie erwartet, %3 unentschieden.</translation>
    </message>
    <message>
        <source>Known only up to a bound: %1.</source>
        <translation>Nur bis zu einer Schranke bekannt: %1.</translation>
    </message>
    <message>
        <source>Size of the catalogues</source>
        <translation>Größe der Kataloge</translation>
    </message>
    <message>
        <source>A search covers the catalogues with up to this many values of each type. A proof covers all.</source>
        <translation>Eine Suche umfasst die Kataloge mit höchstens so vielen Werten je Typ. Ein Beweis umfasst alle.</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
</context>
<context>
    <name>nestor::ChecksPane</name>
    <message>
        <source>Checks and their verdicts</source>
        <translation>Prüfungen und ihre Ergebnisse</translation>
    </message>
    <message>
        <source>The checks appear here once the model has no errors.</source>
        <translation>Die Prüfungen erscheinen hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Write an “invariant”, a “reachable” or a “property” to have something to check.</source>
        <translation>Schreiben Sie „invariant“, „reachable“ oder „property“, damit es etwas zu prüfen gibt.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>wird geprüft…</translation>
    </message>
    <message>
        <source>stale: %1</source>
        <translation>veraltet: %1</translation>
    </message>
    <message>
        <source>%1
Bound %2, %L3 states, %L4 s</source>
        <translation>%1
Schranke %2, %L3 Zustände, %L4 s</translation>
    </message>
    <message>
        <source>Show the run.</source>
        <translation>Den Lauf anzeigen.</translation>
    </message>
    <message>
        <source>%1; unknown beyond</source>
        <translation>%1; darüber unbekannt</translation>
    </message>
    <message>
        <source>%1; trying every bound…</source>
        <translation>%1; versuche jede Schranke…</translation>
    </message>
    <message>
        <source>%1
Decided %2, %L3 s</source>
        <translation>%1
Entschieden %2, %L3 s</translation>
    </message>
    <message>
        <source>Show the step.</source>
        <translation>Schritt zeigen.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Eingefügt</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>%1, with an idle premise</source>
        <translation>%1, mit einer nie wahren Prämisse</translation>
    </message>
    <message>
        <source>%1, if fair to %2</source>
        <translation>%1, bei Fairness für %2</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>mit %1</translation>
    </message>
</context>
<context>
    <name>nestor::CodeEditor</name>
    <message>
        <source>Choices</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>nestor::ConstructionPage</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>This needs a model with no errors.</source>
        <translation>Dafür ist ein fehlerfreies Modell nötig.</translation>
    </message>
    <message>
        <source>Point here to read all %1 warnings.</source>
        <translation>Zeigen Sie hierher, um alle %1 Warnungen zu lesen.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
</context>
<context>
    <name>nestor::DatabasePane</name>
    <message>
        <source>Added by this step</source>
        <translation>Von diesem Schritt hinzugefügt</translation>
    </message>
    <message>
        <source>Removed by this step</source>
        <translation>Von diesem Schritt entfernt</translation>
    </message>
    <message>
        <source>Changes only</source>
        <translation>Nur Änderungen</translation>
    </message>
    <message>
        <source>Relation to show</source>
        <translation>Anzuzeigende Relation</translation>
    </message>
    <message>
        <source>Only facts about the selected value</source>
        <translation>Nur Fakten über den gewählten Wert</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Recency stack</source>
        <translation>Aktualitätsstapel</translation>
    </message>
    <message>
        <source>Recency</source>
        <translation>Aktualität</translation>
    </message>
    <message>
        <source>All relations</source>
        <translation>Alle Relationen</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Only the selected value</source>
        <translation>Nur Auswahl</translation>
    </message>
    <message>
        <source>The database appears here once the model has no errors.</source>
        <translation>Die Datenbank erscheint hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>No fact at this step passes the filters above.</source>
        <translation>Kein Fakt dieses Schritts passt zu den Filtern oben.</translation>
    </message>
    <message>
        <source>True propositions</source>
        <translation>Wahre Aussagen</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>abwesend</translation>
    </message>
    <message>
        <source>In no fact, but an input can bring it back</source>
        <translation>In keinem Fakt, aber eine Eingabe kann ihn zurückholen</translation>
    </message>
    <message>
        <source>Frozen: outside the window, so no action can pick it</source>
        <translation>Eingefroren: außerhalb des Fensters, also kann keine Aktion ihn wählen</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Export &amp;Tables</source>
        <translation>&amp;Tabellen exportieren</translation>
    </message>
    <message>
        <source>Other relations</source>
        <translation>Weitere Relationen</translation>
    </message>
    <message>
        <source>Copy as a P&amp;icture</source>
        <translation>Als B&amp;ild kopieren</translation>
    </message>
    <message>
        <source>Declare an entity or a relation to give the database a table.</source>
        <translation>Deklarieren Sie eine Entität oder Relation, damit die Datenbank eine Tabelle hat.</translation>
    </message>
    <message>
        <source>Changed by this step</source>
        <translation>Von diesem Schritt geändert</translation>
    </message>
    <message>
        <source>%1 (given)</source>
        <translation>%1 (gegeben)</translation>
    </message>
    <message>
        <source>given, %1</source>
        <translation>gegeben, %1</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
</context>
<context>
    <name>nestor::DiagramPane</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>New Case</source>
        <translation>Neuer Fall</translation>
    </message>
    <message>
        <source>Take the step that opens another case</source>
        <translation>Den Schritt ausführen, der einen weiteren Fall eröffnet</translation>
    </message>
    <message>
        <source>The diagram appears here once the model has no errors.</source>
        <translation>Das Diagramm erscheint hier, sobald das Modell keine Fehler hat.</translation>
    </message>
    <message>
        <source>Open a BPMN file to see it here with its tokens. A model names its own with the line “diagram &quot;order.bpmn&quot;”.</source>
        <translation>Öffnen Sie eine BPMN-Datei, um sie hier mit ihren Marken zu sehen. Ein Modell nennt seine eigene mit der Zeile „diagram &quot;order.bpmn&quot;“.</translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation>Das Diagramm wird angeordnet…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Click a green shape to take its step, or any other to go to its action.</source>
        <translation>Klicken Sie auf eine grüne Form, um ihren Schritt auszuführen, oder auf eine andere, um zu ihrer Aktion zu gehen.</translation>
    </message>
</context>
<context>
    <name>nestor::DiagramText</name>
    <message>
        <source>Messages in %1: %2</source>
        <translation>Nachrichten in %1: %2</translation>
    </message>
    <message>
        <source>Tokens in %1: %2</source>
        <translation>Marken in %1: %2</translation>
    </message>
    <message>
        <source>Flow of %1</source>
        <translation>Fluss von %1</translation>
    </message>
    <message>
        <source>%1, just taken</source>
        <translation>%1, gerade ausgeführt</translation>
    </message>
    <message>
        <source>%1, enabled</source>
        <translation>%1, möglich</translation>
    </message>
</context>
<context>
    <name>nestor::DocumentPage</name>
    <message>
        <source>Another program has changed this file.</source>
        <translation>Ein anderes Programm hat diese Datei geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep My Text</source>
        <translation>Meinen Text behalten</translation>
    </message>
    <message>
        <source>The file is gone or cannot be read. Your text is still here.</source>
        <translation>Die Datei ist verschwunden oder nicht lesbar. Ihr Text ist noch da.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Reloaded %1, which another program has changed. Undo takes that back.</source>
        <translation>%1 wurde von einem anderen Programm geändert und neu geladen. „Rückgängig“ nimmt das zurück.</translation>
    </message>
</context>
<context>
    <name>nestor::EditorBar</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>nestor::EditorCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>&amp;Nächster Treffer</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>&amp;Voriger Treffer</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Complete the &amp;Word</source>
        <translation>Wort er&amp;gänzen</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>Insert a &amp;Snippet…</source>
        <translation>&amp;Baustein einfügen…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>U&amp;mbenennen…</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>F&amp;ormat the Model</source>
        <translation>Modell &amp;formatieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>To&amp;ggle Comment</source>
        <translation>Kommentar ums&amp;chalten</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Move &amp;Lines Up</source>
        <translation>Zeilen nach &amp;oben</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Move L&amp;ines Down</source>
        <translation>&amp;Zeilen nach unten</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Go to the &amp;Definition</source>
        <translation>Zur &amp;Definition</translation>
    </message>
    <message>
        <source>F12</source>
        <translation>F12</translation>
    </message>
    <message>
        <source>Find &amp;Uses</source>
        <translation>&amp;Verwendungen finden</translation>
    </message>
    <message>
        <source>Shift+F12</source>
        <translation>Shift+F12</translation>
    </message>
    <message>
        <source>&amp;What Is This?</source>
        <translation>&amp;Was ist das?</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Go &amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Zu Ze&amp;ile…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Next &amp;Problem</source>
        <translation>Nächstes &amp;Problem</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>&amp;Matching Bracket</source>
        <translation>Passende &amp;Klammer</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Fold or Unfold</source>
        <translation>Ein- oder a&amp;usklappen</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>&amp;Alles einklappen</translation>
    </message>
    <message>
        <source>U&amp;nfold All</source>
        <translation>Alle&amp;s ausklappen</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>Schnell&amp;korrektur…</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
</context>
<context>
    <name>nestor::EditorPane</name>
    <message>
        <source>Text of the model</source>
        <translation>Text des Modells</translation>
    </message>
    <message>
        <source>Put the cursor on a declared name first.</source>
        <translation>Setzen Sie den Cursor zuerst auf einen deklarierten Namen.</translation>
    </message>
    <message>
        <source>Rename to</source>
        <translation>Umbenennen in</translation>
    </message>
    <message>
        <source>Places renamed: %1.</source>
        <translation>Umbenannte Stellen: %1.</translation>
    </message>
    <message>
        <source>The model cannot be formatted while it has syntax errors.</source>
        <translation>Das Modell kann nicht formatiert werden, solange es Syntaxfehler hat.</translation>
    </message>
    <message>
        <source>The model is formatted already.</source>
        <translation>Das Modell ist schon formatiert.</translation>
    </message>
    <message>
        <source>Places renamed: %1. Also changed, and not yet saved: %2.</source>
        <translation>Umbenannte Stellen: %1. Ebenfalls geändert und noch nicht gespeichert: %2.</translation>
    </message>
    <message>
        <source>There is no quick fix in this line.</source>
        <translation>In dieser Zeile gibt es keine Schnellkorrektur.</translation>
    </message>
    <message>
        <source>%1 has just changed. Try again.</source>
        <translation>%1 hat sich gerade geändert. Versuchen Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>nestor::Explainer</name>
    <message>
        <source>at step %1</source>
        <translation>bei Schritt %1</translation>
    </message>
    <message>
        <source>It holds at this step.</source>
        <translation>Bei diesem Schritt erfüllt.</translation>
    </message>
    <message>
        <source>It is broken at this step.</source>
        <translation>Bei diesem Schritt verletzt.</translation>
    </message>
    <message>
        <source>It is reached at this step.</source>
        <translation>Bei diesem Schritt erreicht.</translation>
    </message>
    <message>
        <source>It is not reached at this step.</source>
        <translation>Bei diesem Schritt nicht erreicht.</translation>
    </message>
    <message>
        <source>Its truth on this run could not be worked out here.</source>
        <translation>Der Wahrheitswert auf diesem Lauf ließ sich hier nicht bestimmen.</translation>
    </message>
    <message>
        <source>It holds on this run.</source>
        <translation>Auf diesem Lauf erfüllt.</translation>
    </message>
    <message>
        <source>It is false on this run.</source>
        <translation>Auf diesem Lauf verletzt.</translation>
    </message>
    <message>
        <source>%1 = step %2</source>
        <translation>%1 = Schritt %2</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>met at step %1</source>
        <translation>erfüllt bei Schritt %1</translation>
    </message>
    <message>
        <source>broken at step %1</source>
        <translation>verletzt bei Schritt %1</translation>
    </message>
    <message>
        <source>A property speaks of infinite runs, and this run has no loop.</source>
        <translation>Eine Eigenschaft spricht von unendlichen Läufen, und dieser Lauf hat keine Schleife.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Every step fires, and every “expect” holds.</source>
        <translation>Jeder Schritt feuert, und jedes „expect“ gilt.</translation>
    </message>
    <message>
        <source>After step %1, an “expect” is false.</source>
        <translation>Nach Schritt %1 ist ein „expect“ falsch.</translation>
    </message>
</context>
<context>
    <name>nestor::Exports</name>
    <message>
        <source>Export Trace as ITF…</source>
        <translation>Trace als ITF exportieren…</translation>
    </message>
    <message>
        <source>Export Trace as OCEL 2.0…</source>
        <translation>Trace als OCEL 2.0 exportieren…</translation>
    </message>
    <message>
        <source>Export Report as HTML…</source>
        <translation>Bericht als HTML exportieren…</translation>
    </message>
    <message>
        <source>Export Report as JUnit XML…</source>
        <translation>Bericht als JUnit-XML exportieren…</translation>
    </message>
    <message>
        <source>ITF traces (*.itf.json)</source>
        <translation>ITF-Traces (*.itf.json)</translation>
    </message>
    <message>
        <source>OCEL 2.0 event logs (*.json *.jsonocel)</source>
        <translation>OCEL-2.0-Ereignisprotokolle (*.json *.jsonocel)</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The tag of this translation&apos;s language, such as &quot;de&quot;. It is written into exported web pages.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Webseiten (*.html)</translation>
    </message>
    <message>
        <source>JUnit reports (*.xml)</source>
        <translation>JUnit-Berichte (*.xml)</translation>
    </message>
    <message>
        <source>It has not been checked since the last edit.</source>
        <translation>Seit der letzten Änderung nicht geprüft.</translation>
    </message>
    <message>
        <source>There are no results for this text yet. Check the model first.</source>
        <translation>Für diesen Text gibt es noch keine Ergebnisse. Prüfen Sie zuerst das Modell.</translation>
    </message>
</context>
<context>
    <name>nestor::FactHistory</name>
    <message>
        <source>there from the start</source>
        <translation>von Anfang an da</translation>
    </message>
    <message>
        <source>added by step %1</source>
        <translation>von Schritt %1 hinzugefügt</translation>
    </message>
    <message>
        <source>removed by step %1</source>
        <translation>von Schritt %1 entfernt</translation>
    </message>
    <message>
        <source>changed by step %1</source>
        <translation>von Schritt %1 geändert</translation>
    </message>
    <message>
        <source>No step of this run changes it.</source>
        <translation>Kein Schritt dieses Laufs ändert es.</translation>
    </message>
    <message>
        <source>Steps that change the chosen row</source>
        <translation>Schritte, die die gewählte Zeile ändern</translation>
    </message>
    <message>
        <source>Close the History</source>
        <translation>Verlauf schließen</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>Verlauf von %1</translation>
    </message>
</context>
<context>
    <name>nestor::FactPane</name>
    <message>
        <source>%1, in no fact any more</source>
        <translation>%1, in keinem Fakt mehr</translation>
    </message>
    <message>
        <source>%1, frozen</source>
        <translation>%1, eingefroren</translation>
    </message>
    <message>
        <source>%1 more facts</source>
        <translation>%1 weitere Fakten</translation>
    </message>
    <message>
        <source>Graph of values and facts</source>
        <translation>Graph der Werte und Fakten</translation>
    </message>
    <message>
        <source>Laying out the database…</source>
        <translation>Datenbank wird angeordnet…</translation>
    </message>
    <message>
        <source>There is no fact to show at this step. Take a step that adds one.</source>
        <translation>Bei diesem Schritt gibt es keinen Fakt zu zeigen. Führen Sie einen Schritt aus, der einen hinzufügt.</translation>
    </message>
    <message>
        <source>Facts left out for lack of room: %1. A filter brings them in.</source>
        <translation>Aus Platzmangel ausgelassene Fakten: %1. Ein Filter holt sie herein.</translation>
    </message>
    <message>
        <source>• is the value on the card, or at an end of the arrow.</source>
        <translation>• ist der Wert auf der Karte oder an einem Ende des Pfeils.</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
</context>
<context>
    <name>nestor::FigurePane</name>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>loop:</source>
        <translation>Schleife:</translation>
    </message>
    <message>
        <source>Initial database</source>
        <translation>Anfangsdatenbank</translation>
    </message>
    <message>
        <source>Recency</source>
        <translation>Aktualität</translation>
    </message>
    <message>
        <source>These steps do not start from the initial database, so no word encodes them.</source>
        <translation>Diese Schritte beginnen nicht in der Anfangsdatenbank, daher kodiert sie kein Wort.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>What the figure shows</source>
        <translation>Was die Abbildung zeigt</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Databases</source>
        <translation>Datenbanken</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Nested word</source>
        <translation>Geschachteltes Wort</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Erster Schritt</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Letzter Schritt</translation>
    </message>
    <message>
        <source>In a line</source>
        <translation>Je Zeile</translation>
    </message>
    <message>
        <source>Steps in a line</source>
        <translation>Schritte je Zeile</translation>
    </message>
    <message>
        <source>With the recency stack</source>
        <translation>Mit dem Aktualitätsstapel</translation>
    </message>
    <message>
        <source>Take a step, or open a check’s run, to make a figure of it.</source>
        <translation>Führen Sie einen Schritt aus oder öffnen Sie den Lauf einer Prüfung, um eine Abbildung davon zu machen.</translation>
    </message>
    <message>
        <source>Choose from 1 to %1 steps.</source>
        <translation>Wählen Sie 1 bis %1 Schritte.</translation>
    </message>
    <message>
        <source>The last button exports this figure, or copies it.</source>
        <translation>Die letzte Schaltfläche exportiert oder kopiert diese Abbildung.</translation>
    </message>
</context>
<context>
    <name>nestor::FileCommands</name>
    <message>
        <source>Nestor did not close properly. Unsaved text was recovered: %1.</source>
        <translation>Nestor wurde nicht ordnungsgemäß beendet. Ungespeicherter Text wurde wiederhergestellt: %1.</translation>
    </message>
    <message>
        <source>Models (*.dms);;All files (*)</source>
        <translation>Modelle (*.dms);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>untitled.dms</source>
        <translation>unbenannt.dms</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>Another program has changed %1 since you opened it.</source>
        <translation>Ein anderes Programm hat %1 geändert, seit Sie die Datei geöffnet haben.</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Anderswo speichern…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>%1 is open in another tab. Close that first, or choose another name.</source>
        <translation>%1 ist in einem anderen Reiter geöffnet. Schließen Sie ihn zuerst, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Could not save %1: %2. Your text is still here, and the file is as it was.</source>
        <translation>%1 konnte nicht gespeichert werden: %2. Ihr Text ist noch da, und die Datei ist unverändert.</translation>
    </message>
    <message>
        <source>The encoding of %1 lacks some new characters. They are saved in UTF-8, and the rest as it was.</source>
        <translation>Der Kodierung von %1 fehlen einige neue Zeichen. Sie sind in UTF-8 gespeichert, der Rest wie zuvor.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>%1 has changes that are not saved.</source>
        <translation>%1 hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard Changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Models, diagrams, nets and planning tasks (*.dms *.bpmn *.pnml *.tapn *.pddl);;All files (*)</source>
        <translation>Modelle, Diagramme, Netze und Planungsaufgaben (*.dms *.bpmn *.pnml *.tapn *.pddl);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>nestor::Files</name>
    <message>
        <source>%1 was not written, since its name is that of another format. End it in %2.</source>
        <translation>%1 wurde nicht geschrieben, da der Name zu einem anderen Format gehört. Er sollte auf %2 enden.</translation>
    </message>
</context>
<context>
    <name>nestor::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß- und Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Ganze Wörter</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Voriger Treffer</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Treffer: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>Ersetzt: %1</translation>
    </message>
</context>
<context>
    <name>nestor::FormulaPad</name>
    <message>
        <source>Formula over nested words</source>
        <translation>Formel über geschachtelten Wörtern</translation>
    </message>
    <message>
        <source>Whether the formula is satisfiable</source>
        <translation>Ob die Formel erfüllbar ist</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Finite words: %1</source>
        <translation>Endliche Wörter: %1</translation>
    </message>
    <message>
        <source>Infinite words: %1</source>
        <translation>Unendliche Wörter: %1</translation>
    </message>
    <message>
        <source>satisfiable</source>
        <translation>erfüllbar</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>unerfüllbar</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Word:</source>
        <translation>Wort:</translation>
    </message>
    <message>
        <source>Loop:</source>
        <translation>Schleife:</translation>
    </message>
    <message>
        <source>Arcs:</source>
        <translation>Bögen:</translation>
    </message>
</context>
<context>
    <name>nestor::Gallery</name>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
</context>
<context>
    <name>nestor::GraphPane</name>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Zoom Out (−)</source>
        <translation>Verkleinern (−)</translation>
    </message>
    <message>
        <source>Zoom In (+)</source>
        <translation>Vergrößern (+)</translation>
    </message>
    <message>
        <source>Zoom to Fit (0)</source>
        <translation>Einpassen (0)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>This is too large for one picture, so only the part around the view is exported.</source>
        <translation>Das ist zu groß für ein Bild, daher wird nur der Teil um den Ausschnitt exportiert.</translation>
    </message>
    <message>
        <source>Export &amp;Picture</source>
        <translation>B&amp;ild exportieren</translation>
    </message>
    <message>
        <source>Show a graphical view first</source>
        <translation>Öffnen Sie zuerst eine grafische Ansicht</translation>
    </message>
    <message>
        <source>&amp;Copy to the Clipboard</source>
        <translation>In die Zwischenablage &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>nestor::HelpWindow</name>
    <message>
        <source>Nestor Manual</source>
        <translation>Nestor-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>No section has all of these words.</source>
        <translation>Kein Abschnitt enthält alle diese Wörter.</translation>
    </message>
    <message>
        <source>example.dms</source>
        <translation>beispiel.dms</translation>
    </message>
    <message>
        <source>%1 is part of Nestor&apos;s source code, not of this manual.</source>
        <translation>%1 gehört zum Quelltext von Nestor, nicht zu diesem Handbuch.</translation>
    </message>
    <message>
        <source>About Nestor</source>
        <translation>Über Nestor</translation>
    </message>
    <message>
        <source>An IDE and model checker for data-aware processes, made with Qt, QScintilla and Graphviz. Its German interface is model-translated.</source>
        <translation>Eine IDE und ein Model-Checker für datenbezogene Prozesse, gebaut mit Qt, QScintilla und Graphviz. Die deutsche Oberfläche wurde von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Einführung</translation>
    </message>
    <message>
        <source>The Modelling &amp;Language</source>
        <translation>Die Modellierungs&amp;sprache</translation>
    </message>
    <message>
        <source>Shift+F1</source>
        <translation>Shift+F1</translation>
    </message>
    <message>
        <source>&amp;About Nestor</source>
        <translation>Über &amp;Nestor</translation>
    </message>
</context>
<context>
    <name>nestor::Ide</name>
    <message>
        <source>Could not write %1: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Edits, checks and steps through data-aware processes.</source>
        <translation>Bearbeitet, prüft und durchläuft datenbezogene Prozesse.</translation>
    </message>
    <message>
        <source>Nothing was exported. %1</source>
        <translation>Es wurde nichts exportiert. %1</translation>
    </message>
    <message>
        <source>Nestor could not finish a task. %1 Your text is unharmed.</source>
        <translation>Nestor konnte eine Aufgabe nicht abschließen. %1 Ihr Text ist unversehrt.</translation>
    </message>
    <message>
        <source>%1 is an open model, and was not overwritten.</source>
        <translation>%1 ist ein geöffnetes Modell und wurde nicht überschrieben.</translation>
    </message>
    <message>
        <source>Memory cannot be measured here (is /proc mounted?), so no memory limit is kept.</source>
        <translation>Der Speicher lässt sich hier nicht messen (ist /proc eingehängt?), daher wird kein Speicherlimit eingehalten.</translation>
    </message>
    <message>
        <source>%1 is no model. If it is a trace, open its model first.</source>
        <translation>%1 ist kein Modell. Falls es ein Lauf ist, öffnen Sie zuerst sein Modell.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Das Bild ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>The models to open, and a trace after its model.</source>
        <translation>Die zu öffnenden Modelle, und ein Lauf nach seinem Modell.</translation>
    </message>
    <message>
        <source>Pane &amp;Beside the Views, or Back</source>
        <translation>Bereich ne&amp;ben die Ansichten oder zurück</translation>
    </message>
    <message>
        <source>Ctrl+\</source>
        <translation>Ctrl+\</translation>
    </message>
    <message>
        <source>&amp;Maximise the Pane, or Restore</source>
        <translation>Bereich &amp;maximieren oder wiederherstellen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Pane in a &amp;Window of Its Own, or Back</source>
        <translation>Bereich in ein eigenes &amp;Fenster oder zurück</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>All Views, and Ways to Arrange Them</source>
        <translation>Alle Ansichten und ihre Anordnung</translation>
    </message>
    <message>
        <source>This run is of the model before your edit. Replay it first.</source>
        <translation>Dieser Lauf gehört zum Modell vor Ihrer Änderung. Spielen Sie ihn zuerst nach.</translation>
    </message>
</context>
<context>
    <name>nestor::IdleActions</name>
    <message>
        <source>&amp;Mark Actions That Never Fire</source>
        <translation>Nie feuernde Aktionen &amp;markieren</translation>
    </message>
</context>
<context>
    <name>nestor::Import</name>
    <message>
        <source>Importing %1…</source>
        <translation>%1 wird importiert…</translation>
    </message>
    <message>
        <source>Could not import %1. %2</source>
        <translation>%1 konnte nicht importiert werden. %2</translation>
    </message>
    <message>
        <source>%1 is a PDDL domain. Which problem goes with it?</source>
        <translation>%1 ist eine PDDL-Domäne. Welches Problem gehört dazu?</translation>
    </message>
    <message>
        <source>%1 is a PDDL problem. Which domain goes with it?</source>
        <translation>%1 ist ein PDDL-Problem. Welche Domäne gehört dazu?</translation>
    </message>
    <message>
        <source>%1 has LTL formulas. Which net are they about?</source>
        <translation>%1 enthält LTL-Formeln. Von welchem Netz handeln sie?</translation>
    </message>
    <message>
        <source>Choose the File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Imported %1. The model has no file until you save it.</source>
        <translation>%1 importiert. Das Modell hat keine Datei, bis Sie es speichern.</translation>
    </message>
    <message>
        <source>%1 All %2 warnings are at the top of the model.</source>
        <translation>%1 Alle %2 Warnungen stehen am Anfang des Modells.</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Diagrams, nets, tasks and machines (*.bpmn *.pnml *.tapn *.xml *.pddl *.cm);;All files (*)</source>
        <translation>Diagramme, Netze, Aufgaben und Maschinen (*.bpmn *.pnml *.tapn *.xml *.pddl *.cm);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>nestor::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;One case</source>
        <translation>&amp;Ein Fall</translation>
    </message>
    <message>
        <source>Checks the diagram as it is drawn.</source>
        <translation>Prüft das Diagramm, wie es gezeichnet ist.</translation>
    </message>
    <message>
        <source>&amp;Any number of cases at once</source>
        <translation>&amp;Beliebig viele Fälle zugleich</translation>
    </message>
    <message>
        <source>Each case is a value. Add shared data and rules, and prove them for all.</source>
        <translation>Jeder Fall ist ein Wert. Ergänzen Sie gemeinsame Daten und Regeln, und beweisen Sie sie für alle.</translation>
    </message>
    <message>
        <source>&amp;Unary counters</source>
        <translation>&amp;Unäre Zähler</translation>
    </message>
    <message>
        <source>A counter is the size of a relation.</source>
        <translation>Ein Zähler ist die Größe einer Relation.</translation>
    </message>
    <message>
        <source>&amp;Binary counters</source>
        <translation>&amp;Binäre Zähler</translation>
    </message>
    <message>
        <source>A counter is the length of a chain.</source>
        <translation>Ein Zähler ist die Länge einer Kette.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>&amp;As many tokens as the net needs</source>
        <translation>&amp;So viele Marken, wie das Netz braucht</translation>
    </message>
    <message>
        <source>Finds a capacity that suffices, or else makes tokens values.</source>
        <translation>Findet eine ausreichende Kapazität oder macht sonst Marken zu Werten.</translation>
    </message>
    <message>
        <source>A &amp;capacity of</source>
        <translation>Eine &amp;Kapazität von</translation>
    </message>
    <message>
        <source>A transition that would overfill a place waits.</source>
        <translation>Eine Transition, die eine Stelle überfüllen würde, wartet.</translation>
    </message>
    <message>
        <source>&amp;Tokens as values</source>
        <translation>&amp;Marken als Werte</translation>
    </message>
    <message>
        <source>A place holds any number. Verdicts depend on the bound.</source>
        <translation>Eine Stelle fasst beliebig viele. Urteile hängen von der Schranke ab.</translation>
    </message>
</context>
<context>
    <name>nestor::KeptPane</name>
    <message>
        <source>cannot go on</source>
        <translation>geht nicht weiter</translation>
    </message>
    <message>
        <source>and so on, forever</source>
        <translation>und so weiter, endlos</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>endet</translation>
    </message>
    <message>
        <source>the same up to step %1</source>
        <translation>gleich bis Schritt %1</translation>
    </message>
    <message>
        <source>they start from different catalogues</source>
        <translation>sie beginnen mit verschiedenen Katalogen</translation>
    </message>
    <message>
        <source>they part at step %1</source>
        <translation>sie trennen sich in Schritt %1</translation>
    </message>
    <message>
        <source>they do not part</source>
        <translation>sie trennen sich nicht</translation>
    </message>
    <message>
        <source>they differ only in what repeats</source>
        <translation>sie unterscheiden sich nur in dem, was sich wiederholt</translation>
    </message>
    <message>
        <source>they end in the same database</source>
        <translation>sie enden in derselben Datenbank</translation>
    </message>
    <message>
        <source>at the end, in this run alone</source>
        <translation>am Ende nur in diesem Lauf</translation>
    </message>
    <message>
        <source>Name for the run</source>
        <translation>Name für den Lauf</translation>
    </message>
    <message>
        <source>Kept runs</source>
        <translation>Aufbewahrte Läufe</translation>
    </message>
    <message>
        <source>The run on the timeline beside the selected one</source>
        <translation>Der Lauf auf der Zeitleiste neben dem ausgewählten</translation>
    </message>
    <message>
        <source>Keep the Current Run</source>
        <translation>Aktuellen Lauf aufbewahren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <translation>Ctrl+9</translation>
    </message>
    <message>
        <source>Keep t&amp;his Run…</source>
        <translation>Diesen Lauf aufbewa&amp;hren…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>steps: %1</source>
        <translation>Schritte: %1</translation>
    </message>
    <message>
        <source>run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Kept as “%1”, but only until this tab is closed, unless you save the model.</source>
        <translation>Als „%1“ aufbewahrt, aber nur bis zum Schließen dieses Tabs, wenn Sie das Modell nicht speichern.</translation>
    </message>
    <message>
        <source>Kept as “%1”.</source>
        <translation>Als „%1“ aufbewahrt.</translation>
    </message>
    <message>
        <source>Delete the kept run “%1”?</source>
        <translation>Den aufbewahrten Lauf „%1“ löschen?</translation>
    </message>
    <message>
        <source>A run cannot be replayed while the model has errors.</source>
        <translation>Ein Lauf lässt sich nicht nachspielen, solange das Modell Fehler hat.</translation>
    </message>
    <message>
        <source>A run that you keep stays with the model, under its name.</source>
        <translation>Ein aufbewahrter Lauf bleibt unter seinem Namen beim Modell.</translation>
    </message>
    <message>
        <source>Select a run to compare it with the one on the timeline.</source>
        <translation>Wählen Sie einen Lauf, um ihn mit dem auf der Zeitleiste zu vergleichen.</translation>
    </message>
    <message>
        <source>On the timeline</source>
        <translation>Auf der Zeitleiste</translation>
    </message>
    <message>
        <source>step %1 cannot fire on the model as it stands</source>
        <translation>Schritt %1 kann im jetzigen Modell nicht feuern</translation>
    </message>
</context>
<context>
    <name>nestor::KeptStore</name>
    <message>
        <source>The kept runs in %1 could not be read: %2</source>
        <translation>Die aufbewahrten Läufe in %1 konnten nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>The kept runs in %1 could not be read, at line %2: %3</source>
        <translation>Die aufbewahrten Läufe in %1 konnten nicht gelesen werden, in Zeile %2: %3</translation>
    </message>
    <message>
        <source>Could not write %1: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
</context>
<context>
    <name>nestor::LaneView</name>
    <message>
        <source>%1, from step %2 on</source>
        <translation>%1, ab Schritt %2</translation>
    </message>
    <message>
        <source>%1, from step %2 until step %3</source>
        <translation>%1, von Schritt %2 bis Schritt %3</translation>
    </message>
</context>
<context>
    <name>nestor::LanesPane</name>
    <message>
        <source>States of the values over the run</source>
        <translation>Zustände der Werte im Lauf</translation>
    </message>
    <message>
        <source>A line under a band marks a step that touches its value.</source>
        <translation>Ein Strich unter einem Band markiert einen Schritt, der seinen Wert berührt.</translation>
    </message>
    <message>
        <source>Narrower Steps (−)</source>
        <translation>Schmalere Schritte (−)</translation>
    </message>
    <message>
        <source>Wider Steps (+)</source>
        <translation>Breitere Schritte (+)</translation>
    </message>
    <message>
        <source>Fit All Steps (0)</source>
        <translation>Alle Schritte einpassen (0)</translation>
    </message>
    <message>
        <source>Make a Figure</source>
        <translation>Abbildung erstellen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Take a step, or open a check’s run, to see what becomes of each value.</source>
        <translation>Führen Sie einen Schritt aus oder öffnen Sie den Lauf einer Prüfung, um zu sehen, was aus jedem Wert wird.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>gilt</translation>
    </message>
</context>
<context>
    <name>nestor::LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when you next start Nestor.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Nestor.</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
</context>
<context>
    <name>nestor::LayoutHelper</name>
    <message>
        <source>Graphs are laid out by %1, which could not be started. Build or install it.</source>
        <translation>Graphen ordnet das Programm %1 an, das nicht gestartet werden konnte. Bauen oder installieren Sie es.</translation>
    </message>
    <message>
        <source>The layout program crashed on this graph.</source>
        <translation>Das Layoutprogramm ist bei diesem Graphen abgestürzt.</translation>
    </message>
    <message>
        <source>The layout program failed: %1</source>
        <translation>Das Layoutprogramm ist gescheitert: %1</translation>
    </message>
    <message>
        <source>The answer of %1 could not be read. It may be from another version of Nestor.</source>
        <translation>Die Antwort von %1 war nicht lesbar. Sie stammt vielleicht von einer anderen Version von Nestor.</translation>
    </message>
    <message>
        <source>The layout was not done within %L1 s, and was stopped.</source>
        <translation>Die Anordnung war nach %L1 s nicht fertig und wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The layout program wrote far too much, and was stopped.</source>
        <translation>Das Layoutprogramm hat viel zu viel ausgegeben und wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The layout program took too much memory, and was stopped.</source>
        <translation>Das Layoutprogramm hat zu viel Speicher gebraucht und wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>nestor::LifecyclePane</name>
    <message>
        <source>(new)</source>
        <translation>(neu)</translation>
    </message>
    <message>
        <source>(gone)</source>
        <translation>(fort)</translation>
    </message>
    <message>
        <source>%1, an initial and final state</source>
        <translation>%1, ein Anfangs- und Endzustand</translation>
    </message>
    <message>
        <source>%1, an initial state</source>
        <translation>%1, ein Anfangszustand</translation>
    </message>
    <message>
        <source>%1, a final state</source>
        <translation>%1, ein Endzustand</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>%1 more are %2</source>
        <translation>%1 weitere sind %2</translation>
    </message>
    <message>
        <source>%1, taken by this step</source>
        <translation>%1, von diesem Schritt genommen</translation>
    </message>
    <message>
        <source>%1, not known to fire at bound %2</source>
        <translation>%1, Feuern bei Schranke %2 ungeklärt</translation>
    </message>
    <message>
        <source>%1: %2, and with it %3</source>
        <translation>%1: %2, und zugleich %3</translation>
    </message>
    <message>
        <source>Lifecycles</source>
        <translation>Lebenszyklen</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Kopplungen</translation>
    </message>
    <message>
        <source>Show a dashed link where one action moves two artifacts</source>
        <translation>Eine gestrichelte Linie zeigen, wo eine Aktion zwei Artefakte bewegt</translation>
    </message>
    <message>
        <source>%1 An edge with “?” may still fire.</source>
        <translation>%1 Eine Kante mit „?“ kann noch feuern.</translation>
    </message>
    <message>
        <source>Every edge fires at bound %1.</source>
        <translation>Jede Kante feuert bei Schranke %1.</translation>
    </message>
    <message>
        <source>The lifecycles appear here once the model has no errors.</source>
        <translation>Die Lebenszyklen erscheinen hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Laying out the lifecycles…</source>
        <translation>Lebenszyklen werden angeordnet…</translation>
    </message>
    <message>
        <source>Searching for the edges that fire at bound %1…</source>
        <translation>Suche nach den Kanten, die bei Schranke %1 feuern…</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Amber: needs more than bound %1.</source>
        <translation>Gelb: braucht mehr als Schranke %1.</translation>
    </message>
    <message>
        <source>Struck out with “?”: never at bound %1.</source>
        <translation>Durchgestrichen mit „?“: nie bei Schranke %1.</translation>
    </message>
    <message>
        <source>Struck out: never fires.</source>
        <translation>Durchgestrichen: feuert nie.</translation>
    </message>
    <message>
        <source>Declare a lifecycle to see how artifacts change state. “lifecycle Order.stage” names a field that holds a value of an enum.</source>
        <translation>Deklarieren Sie einen Lebenszyklus, um zu sehen, wie Artefakte ihren Zustand ändern. „lifecycle Order.stage“ nennt ein Feld mit dem Wert einer Aufzählung.</translation>
    </message>
    <message>
        <source>This is of the text before your edit.</source>
        <translation>Dies gilt für den Text vor Ihrer Änderung.</translation>
    </message>
    <message>
        <source>Replay the run to see it here.</source>
        <translation>Spielen Sie den Lauf nach, um ihn hier zu sehen.</translation>
    </message>
</context>
<context>
    <name>nestor::LoopPane</name>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Alt+6</source>
        <translation>Alt+6</translation>
    </message>
    <message>
        <source>Unro&amp;ll the Loop Once More</source>
        <translation>Schleife weiter a&amp;brollen</translation>
    </message>
    <message>
        <source>Show the Loop On&amp;ce</source>
        <translation>Schleife nur einmal zei&amp;gen</translation>
    </message>
    <message>
        <source>This run has no loop. A property that fails gives one that does.</source>
        <translation>Dieser Lauf hat keine Schleife. Eine verletzte Eigenschaft liefert einen mit Schleife.</translation>
    </message>
    <message>
        <source>Step %1 repeats forever.</source>
        <translation>Schritt %1 wiederholt sich endlos.</translation>
    </message>
    <message>
        <source>Steps %1 to %2 repeat forever.</source>
        <translation>Die Schritte %1 bis %2 wiederholen sich endlos.</translation>
    </message>
    <message>
        <source>no action is assumed fair</source>
        <translation>keine Aktion gilt als fair</translation>
    </message>
    <message>
        <source>fair actions in the first pass</source>
        <translation>faire Aktionen im ersten Durchgang</translation>
    </message>
    <message>
        <source>never enabled</source>
        <translation>nie möglich</translation>
    </message>
    <message>
        <source>enabled after step %1; does not fire in this pass</source>
        <translation>möglich nach Schritt %1; feuert in diesem Durchgang nicht</translation>
    </message>
    <message>
        <source>enabled after step %1; fires in step %2</source>
        <translation>möglich nach Schritt %1; feuert in Schritt %2</translation>
    </message>
</context>
<context>
    <name>nestor::LoweringPage</name>
    <message>
        <source>All passes</source>
        <translation>Alle Stufen</translation>
    </message>
    <message>
        <source>Actions: %L1 → %L2. Relations: %L3 → %L4. Bound: %5 → %6.</source>
        <translation>Aktionen: %L1 → %L2. Relationen: %L3 → %L4. Schranke: %5 → %6.</translation>
    </message>
</context>
<context>
    <name>nestor::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Open models</source>
        <translation>Geöffnete Modelle</translation>
    </message>
    <message>
        <source>Panes about the model</source>
        <translation>Bereiche zum Modell</translation>
    </message>
    <message>
        <source>Views of the run</source>
        <translation>Ansichten des Laufs</translation>
    </message>
    <message>
        <source>Steps of the run</source>
        <translation>Schritte des Laufs</translation>
    </message>
    <message>
        <source>Panes about the current step</source>
        <translation>Bereiche zum aktuellen Schritt</translation>
    </message>
    <message>
        <source>Panes beside the views</source>
        <translation>Bereiche neben den Ansichten</translation>
    </message>
    <message>
        <source>Put This Pane Back</source>
        <translation>Diesen Bereich zurücklegen</translation>
    </message>
    <message>
        <source>%1 - Nestor</source>
        <translation>%1 - Nestor</translation>
    </message>
</context>
<context>
    <name>nestor::ModelView</name>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Propositions</source>
        <translation>Aussagen</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>liest</translation>
    </message>
    <message>
        <source>writes</source>
        <translation>schreibt</translation>
    </message>
    <message>
        <source>The picture appears here once the model has no errors.</source>
        <translation>Das Bild erscheint hier, sobald das Modell keine Fehler hat.</translation>
    </message>
    <message>
        <source>Laying out the picture…</source>
        <translation>Das Bild wird angeordnet…</translation>
    </message>
    <message>
        <source>This model is too large to draw: a picture has up to %1 cards and %2 arrows.</source>
        <translation>Dieses Modell ist zu groß zum Zeichnen: Ein Bild hat höchstens %1 Karten und %2 Pfeile.</translation>
    </message>
    <message>
        <source>This is of the last text that had no errors.</source>
        <translation>Dies gilt für den letzten fehlerfreien Text.</translation>
    </message>
    <message>
        <source>Taken by this step: %1</source>
        <translation>In diesem Schritt ausgeführt: %1</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>An arrow is a reference, dashed if it may be none. A dashed card is given.</source>
        <translation>Ein Pfeil ist ein Verweis, gestrichelt, wenn er none sein kann. Eine gestrichelte Karte ist gegeben.</translation>
    </message>
    <message>
        <source>Declare an entity or a relation to see it here.</source>
        <translation>Deklarieren Sie eine Entität oder Relation, um sie hier zu sehen.</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>Ctrl+8</source>
        <translation>Ctrl+8</translation>
    </message>
    <message>
        <source>An arrow says that one action writes what another asks for.</source>
        <translation>Ein Pfeil besagt, dass eine Aktion schreibt, wonach eine andere fragt.</translation>
    </message>
    <message>
        <source>Declare an action to see it here.</source>
        <translation>Deklarieren Sie eine Aktion, um sie hier zu sehen.</translation>
    </message>
</context>
<context>
    <name>nestor::Navigator</name>
    <message>
        <source>Error:</source>
        <translation>Fehler:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Hinweis:</translation>
    </message>
    <message>
        <source>Put the cursor on a name, a quantifier or an underlined problem first.</source>
        <translation>Setzen Sie den Cursor zuerst auf einen Namen, einen Quantor oder ein unterstrichenes Problem.</translation>
    </message>
    <message>
        <source>Places with this name: %1.</source>
        <translation>Stellen mit diesem Namen: %1.</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>Go to line</source>
        <translation>Gehe zu Zeile</translation>
    </message>
    <message>
        <source>Enter a number from 1 to %1.</source>
        <translation>Geben Sie eine Zahl von 1 bis %1 ein.</translation>
    </message>
</context>
<context>
    <name>nestor::NextSteps</name>
    <message>
        <source>No step is enabled: this is a dead end.</source>
        <translation>Kein Schritt ist möglich: Das ist eine Sackgasse.</translation>
    </message>
    <message>
        <source>The bound forbids every step.</source>
        <translation>Die Schranke verbietet jeden Schritt.</translation>
    </message>
    <message>
        <source>forbidden by the bound</source>
        <translation>von der Schranke verboten</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>nicht möglich</translation>
    </message>
    <message>
        <source>changes nothing</source>
        <translation>ändert nichts</translation>
    </message>
    <message>
        <source>There is no value of the type %1.</source>
        <translation>Es gibt keinen Wert vom Typ %1.</translation>
    </message>
    <message>
        <source>%1 instances</source>
        <translation>%1 Instanzen</translation>
    </message>
    <message>
        <source>%1 instances or more</source>
        <translation>%1 Instanzen oder mehr</translation>
    </message>
    <message>
        <source>“%1” is false.</source>
        <translation>„%1“ ist falsch.</translation>
    </message>
    <message>
        <source>No run starts from this catalogue. Change it under “Catalogue”.</source>
        <translation>Mit diesem Katalog beginnt kein Lauf. Ändern Sie ihn unter „Katalog“.</translation>
    </message>
    <message>
        <source>%1 is broken here.</source>
        <translation>%1 ist hier verletzt.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>verletzt %1</translation>
    </message>
</context>
<context>
    <name>nestor::OnwardPane</name>
    <message>
        <source>Check from &amp;Here</source>
        <translation>Ab h&amp;ier prüfen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F5</source>
        <translation>Ctrl+Shift+F5</translation>
    </message>
    <message>
        <source>Verdicts from the chosen step on</source>
        <translation>Urteile ab dem gewählten Schritt</translation>
    </message>
    <message>
        <source>From here</source>
        <translation>Ab hier</translation>
    </message>
    <message>
        <source>This checks the runs that go on from the current step.</source>
        <translation>Dies prüft die Läufe, die vom aktuellen Schritt aus weitergehen.</translation>
    </message>
    <message>
        <source>Checking from step %1…</source>
        <translation>Prüfung ab Schritt %1…</translation>
    </message>
    <message>
        <source>after step %1, with this run’s catalogue</source>
        <translation>nach Schritt %1, mit dem Katalog dieses Laufs</translation>
    </message>
    <message>
        <source>after step %1</source>
        <translation>nach Schritt %1</translation>
    </message>
    <message>
        <source>%1, from step %2</source>
        <translation>%1, ab Schritt %2</translation>
    </message>
</context>
<context>
    <name>nestor::OutlinePane</name>
    <message>
        <source>Filter by name</source>
        <translation>Nach Namen filtern</translation>
    </message>
    <message>
        <source>Declarations of the model</source>
        <translation>Deklarationen des Modells</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>Alt+4</source>
        <translation>Alt+4</translation>
    </message>
    <message>
        <source>The model declares nothing yet.</source>
        <translation>Das Modell deklariert noch nichts.</translation>
    </message>
    <message>
        <source>No name has this in it.</source>
        <translation>Kein Name enthält diesen Text.</translation>
    </message>
</context>
<context>
    <name>nestor::PageView</name>
    <message>
        <source>Open in the editor</source>
        <translation>Im Editor öffnen</translation>
    </message>
</context>
<context>
    <name>nestor::PaperPane</name>
    <message>
        <source>Construction to show</source>
        <translation>Anzuzeigende Konstruktion</translation>
    </message>
    <message>
        <source>Pass of the lowering</source>
        <translation>Stufe der Reduktion</translation>
    </message>
    <message>
        <source>Check to reduce</source>
        <translation>Zu reduzierende Prüfung</translation>
    </message>
    <message>
        <source>Lowered model</source>
        <translation>Reduziertes Modell</translation>
    </message>
    <message>
        <source>Reduction to nested words</source>
        <translation>Reduktion auf geschachtelte Wörter</translation>
    </message>
    <message>
        <source>Formula of all runs</source>
        <translation>Formel aller Läufe</translation>
    </message>
    <message>
        <source>Scratch pad for nested words</source>
        <translation>Notizblock für geschachtelte Wörter</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
</context>
<context>
    <name>nestor::ParametersPane</name>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>%1 parameters set</source>
        <translation>%1 Parameter gesetzt</translation>
    </message>
    <message>
        <source>Use the Text’s Value</source>
        <translation>Wert des Textes verwenden</translation>
    </message>
    <message>
        <source>A value set here counts instead of the text’s, until this tab is closed.</source>
        <translation>Ein hier gesetzter Wert gilt statt dem des Textes, bis dieser Tab geschlossen wird.</translation>
    </message>
</context>
<context>
    <name>nestor::ProblemsPane</name>
    <message>
        <source>Problems in the model</source>
        <translation>Probleme im Modell</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Alt+3</source>
        <translation>Alt+3</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Keine Probleme gefunden.</translation>
    </message>
</context>
<context>
    <name>nestor::PromptBar</name>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
</context>
<context>
    <name>nestor::QueriesPane</name>
    <message>
        <source>Queries</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Alt+9</source>
        <translation>Alt+9</translation>
    </message>
    <message>
        <source>Query about the current database</source>
        <translation>Anfrage an die aktuelle Datenbank</translation>
    </message>
    <message>
        <source>Type a query; Enter keeps it as a watch</source>
        <translation>Anfrage eingeben; die Eingabetaste merkt sie</translation>
    </message>
    <message>
        <source>Remove the Selected Watch</source>
        <translation>Gewählte Beobachtung entfernen</translation>
    </message>
    <message>
        <source>Ask about the database at this step. Free variables list the answers.</source>
        <translation>Befragen Sie die Datenbank dieses Schritts. Freie Variablen listen die Antworten auf.</translation>
    </message>
    <message>
        <source>watches</source>
        <translation>Beobachtungen</translation>
    </message>
    <message>
        <source>This run has no value %1 that fits here.</source>
        <translation>Dieser Lauf hat keinen Wert %1, der hier passt.</translation>
    </message>
    <message>
        <source>no answers</source>
        <translation>keine Antworten</translation>
    </message>
    <message>
        <source>1 answer</source>
        <translation>1 Antwort</translation>
    </message>
    <message>
        <source>%L1 answers</source>
        <translation>%L1 Antworten</translation>
    </message>
    <message>
        <source>Run Until the &amp;Query Holds</source>
        <translation>Laufen, bis die Anfrage &amp;gilt</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F10</source>
        <translation>Ctrl+Shift+F10</translation>
    </message>
    <message>
        <source>Type a query first.</source>
        <translation>Geben Sie zuerst eine Anfrage ein.</translation>
    </message>
    <message>
        <source>“%1” holds.</source>
        <translation>„%1“ gilt.</translation>
    </message>
    <message>
        <source>No random run from here made the query hold. A “reachable” check can tell whether any does.</source>
        <translation>Kein zufälliger Lauf von hier aus hat die Anfrage erfüllt. Eine „reachable“-Prüfung kann sagen, ob es einen gibt.</translation>
    </message>
</context>
<context>
    <name>nestor::RandomRuns</name>
    <message>
        <source>Length of a random run</source>
        <translation>Länge eines zufälligen Laufs</translation>
    </message>
    <message>
        <source>Seed of a random run</source>
        <translation>Startwert eines zufälligen Laufs</translation>
    </message>
    <message>
        <source>Take &amp;Random Steps</source>
        <translation>&amp;Zufällige Schritte ausführen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Run Until a Rule Brea&amp;ks</source>
        <translation>Laufen, bis eine Regel &amp;verletzt ist</translation>
    </message>
    <message>
        <source>Ctrl+F10</source>
        <translation>Ctrl+F10</translation>
    </message>
    <message>
        <source>%1 is broken.</source>
        <translation>%1 ist verletzt.</translation>
    </message>
    <message>
        <source>No random run from here broke an invariant. That proves nothing: check the model.</source>
        <translation>Kein zufälliger Lauf von hier aus hat eine Invariante verletzt. Das beweist nichts: Prüfen Sie das Modell.</translation>
    </message>
    <message>
        <source>At step %1: %2</source>
        <translation>In Schritt %1: %2</translation>
    </message>
</context>
<context>
    <name>nestor::Recovery</name>
    <message>
        <source>recovered-%1</source>
        <translation>wiederhergestellt-%1</translation>
    </message>
    <message>
        <source>Unsaved text is not protected against a crash, as %1 cannot be written to: %2</source>
        <translation>Ungespeicherter Text ist nicht gegen einen Absturz geschützt, da %1 nicht beschreibbar ist: %2</translation>
    </message>
    <message>
        <source>Text that was kept before a crash could not be read back. It is in %1.</source>
        <translation>Text, der vor einem Absturz gesichert wurde, ließ sich nicht wieder einlesen. Er liegt in %1.</translation>
    </message>
</context>
<context>
    <name>nestor::ReductionPage</name>
    <message>
        <source>Formula that the check reduces to</source>
        <translation>Formel, auf die die Prüfung reduziert wird</translation>
    </message>
    <message>
        <source>The model has no check to reduce.</source>
        <translation>Das Modell hat keine Prüfung, die sich reduzieren ließe.</translation>
    </message>
    <message>
        <source>The words of this formula encode the witnesses at bound %1.</source>
        <translation>Die Wörter dieser Formel kodieren die Zeugen bei Schranke %1.</translation>
    </message>
    <message>
        <source>The words of this formula encode the counterexamples at bound %1.</source>
        <translation>Die Wörter dieser Formel kodieren die Gegenbeispiele bei Schranke %1.</translation>
    </message>
    <message>
        <source>The model was lowered first.</source>
        <translation>Das Modell wurde zuvor reduziert.</translation>
    </message>
    <message>
        <source>Letters: %L1. Abbreviations: %L2. Nodes: %L3 as written, %L4 expanded.</source>
        <translation>Buchstaben: %L1. Abkürzungen: %L2. Knoten: %L3 wie geschrieben, %L4 ausgeschrieben.</translation>
    </message>
    <message>
        <source>A scenario is one run, and reduces to no formula. Choose another check.</source>
        <translation>Ein Szenario ist ein einzelner Lauf und wird auf keine Formel reduziert. Wählen Sie eine andere Prüfung.</translation>
    </message>
</context>
<context>
    <name>nestor::Run</name>
    <message>
        <source>and more, not listed</source>
        <translation>und weitere, nicht aufgeführt</translation>
    </message>
    <message>
        <source>The run could not be shown. %1</source>
        <translation>Der Lauf konnte nicht angezeigt werden. %1</translation>
    </message>
    <message>
        <source>This is no infinite run: a step cannot fire.</source>
        <translation>Dies ist kein unendlicher Lauf: Ein Schritt ist nicht ausführbar.</translation>
    </message>
    <message>
        <source>With no bound, this loop reaches further back in every pass, so it is not known to repeat forever.</source>
        <translation>Ohne Schranke greift diese Schleife in jedem Durchlauf weiter zurück; ob sie sich endlos wiederholt, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>The run does not fit the edited model: %1</source>
        <translation>Der Lauf passt nicht zum geänderten Modell: %1</translation>
    </message>
</context>
<context>
    <name>nestor::Samples</name>
    <message>
        <source>The running example</source>
        <translation>Das laufende Beispiel</translation>
    </message>
    <message>
        <source>The paper&apos;s four actions, with the run of its Figure 1 ready to step through.</source>
        <translation>Die vier Aktionen des Artikels, mit dem Lauf aus Abbildung 1 zum Durchgehen.</translation>
    </message>
    <message>
        <source>Fresh values and recency</source>
        <translation>Frische Werte und Aktualität</translation>
    </message>
    <message>
        <source>Restaurant booking</source>
        <translation>Restaurantbuchung</translation>
    </message>
    <message>
        <source>Offers, bookings and gold customers in a database that never stops growing.</source>
        <translation>Angebote, Buchungen und Goldkunden in einer Datenbank, die immer weiter wächst.</translation>
    </message>
    <message>
        <source>Artifacts and lifecycles</source>
        <translation>Artefakte und Lebenszyklen</translation>
    </message>
    <message>
        <source>A booking bug</source>
        <translation>Ein Buchungsfehler</translation>
    </message>
    <message>
        <source>Follow a counterexample to the faulty guard, and fix it with one line.</source>
        <translation>Folgen Sie dem Gegenbeispiel zum falschen Wächter, und korrigieren Sie eine Zeile.</translation>
    </message>
    <message>
        <source>Debugging</source>
        <translation>Fehlersuche</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>Does everybody graduate? One question, asked with time and with positions.</source>
        <translation>Schaffen alle den Abschluss? Eine Frage, gestellt mit Zeit und mit Positionen.</translation>
    </message>
    <message>
        <source>Properties and lassos</source>
        <translation>Eigenschaften und Lassos</translation>
    </message>
    <message>
        <source>Pre-emption</source>
        <translation>Verdrängung</translation>
    </message>
    <message>
        <source>Tasks interrupt each other to any depth, and bound 2 covers every run.</source>
        <translation>Aufgaben unterbrechen einander beliebig tief, und Schranke 2 deckt jeden Lauf ab.</translation>
    </message>
    <message>
        <source>Seat holds</source>
        <translation>Platzreservierung</translation>
    </message>
    <message>
        <source>A payment arrives after its hold has expired, and a seat is sold twice.</source>
        <translation>Eine Zahlung kommt nach Ablauf der Frist, und ein Platz wird doppelt verkauft.</translation>
    </message>
    <message>
        <source>Races</source>
        <translation>Wettlaufsituationen</translation>
    </message>
    <message>
        <source>Hotel keys</source>
        <translation>Hotelschlüssel</translation>
    </message>
    <message>
        <source>Locks that learn their next key from the card. Who else can get in?</source>
        <translation>Schlösser lernen den nächsten Schlüssel von der Karte. Wer kommt noch hinein?</translation>
    </message>
    <message>
        <source>Protocols and fairness</source>
        <translation>Protokolle und Fairness</translation>
    </message>
    <message>
        <source>Warehouse</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>One order takes all the products that have run low, in a single step.</source>
        <translation>Eine Bestellung umfasst alle knappen Produkte, in einem einzigen Schritt.</translation>
    </message>
    <message>
        <source>Bulk actions</source>
        <translation>Sammelaktionen</translation>
    </message>
    <message>
        <source>Counter machines</source>
        <translation>Zählermaschinen</translation>
    </message>
    <message>
        <source>Two relations can run any program. That is why there is a bound.</source>
        <translation>Zwei Relationen können jedes Programm ausführen. Darum gibt es eine Schranke.</translation>
    </message>
    <message>
        <source>The limits of checking</source>
        <translation>Die Grenzen des Prüfens</translation>
    </message>
    <message>
        <source>An exact bound</source>
        <translation>Eine exakte Schranke</translation>
    </message>
    <message>
        <source>Loan applications</source>
        <translation>Kreditanträge</translation>
    </message>
    <message>
        <source>Scored, offered, signed and paid out, while the applicant may change the amount.</source>
        <translation>Bewertet, angeboten, unterschrieben, ausgezahlt – und der Betrag kann sich ändern.</translation>
    </message>
    <message>
        <source>Changes of mind</source>
        <translation>Meinungsänderungen</translation>
    </message>
    <message>
        <source>Procure to pay</source>
        <translation>Beschaffung</translation>
    </message>
    <message>
        <source>An invoice is paid only if its order, its goods and its price agree.</source>
        <translation>Eine Rechnung wird nur bezahlt, wenn Bestellung, Ware und Preis stimmen.</translation>
    </message>
    <message>
        <source>The three-way match</source>
        <translation>Dreifacher Abgleich</translation>
    </message>
    <message>
        <source>Access requests</source>
        <translation>Zugriffsanträge</translation>
    </message>
    <message>
        <source>Nobody may both raise and release payments, and leavers lose their roles.</source>
        <translation>Wer Zahlungen anlegt, gibt sie nicht frei, und wer geht, verliert seine Rollen.</translation>
    </message>
    <message>
        <source>Separation of duties</source>
        <translation>Funktionstrennung</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Arztpraxis</translation>
    </message>
    <message>
        <source>Patients book, move and cancel slots, are seen, and get a bill.</source>
        <translation>Termine werden gebucht, verlegt, abgesagt, wahrgenommen und abgerechnet.</translation>
    </message>
    <message>
        <source>Appointments and referrals</source>
        <translation>Termine und Überweisungen</translation>
    </message>
    <message>
        <source>Course enrolment</source>
        <translation>Kursanmeldung</translation>
    </message>
    <message>
        <source>A section seats two. The others wait for a seat to fall free.</source>
        <translation>Eine Gruppe hat zwei Plätze. Die anderen warten, bis einer frei wird.</translation>
    </message>
    <message>
        <source>Waiting lists</source>
        <translation>Wartelisten</translation>
    </message>
    <message>
        <source>Car rental</source>
        <translation>Autovermietung</translation>
    </message>
    <message>
        <source>A customer gets the reserved class or a better one, and pays for damage.</source>
        <translation>Kunden erhalten mindestens die reservierte Klasse und zahlen für Schäden.</translation>
    </message>
    <message>
        <source>Upgrades and deposits</source>
        <translation>Upgrades und Kautionen</translation>
    </message>
    <message>
        <source>Box office</source>
        <translation>Theaterkasse</translation>
    </message>
    <message>
        <source>Baskets time out, tickets change hands, and shows are called off.</source>
        <translation>Warenkörbe verfallen, Karten werden weitergegeben, Vorstellungen fallen aus.</translation>
    </message>
    <message>
        <source>Transfers and refunds</source>
        <translation>Weitergabe und Erstattung</translation>
    </message>
    <message>
        <source>Lock server</source>
        <translation>Sperrserver</translation>
    </message>
    <message>
        <source>One lock is lent to any number of clients, over a slow network.</source>
        <translation>Beliebig viele Clients teilen sich eine Sperre über ein langsames Netz.</translation>
    </message>
    <message>
        <source>Mutual exclusion</source>
        <translation>Wechselseitiger Ausschluss</translation>
    </message>
    <message>
        <source>Two-phase commit</source>
        <translation>Zwei-Phasen-Commit</translation>
    </message>
    <message>
        <source>A transaction commits only if all its sites have voted yes.</source>
        <translation>Eine Transaktion gilt nur, wenn alle ihre Knoten zugestimmt haben.</translation>
    </message>
    <message>
        <source>Atomicity</source>
        <translation>Atomarität</translation>
    </message>
    <message>
        <source>Request and response</source>
        <translation>Anfrage und Antwort</translation>
    </message>
    <message>
        <source>Every answer that a client gets belongs to one of its own questions.</source>
        <translation>Jede Antwort an einen Client gehört zu einer seiner eigenen Fragen.</translation>
    </message>
    <message>
        <source>Matching messages</source>
        <translation>Passende Nachrichten</translation>
    </message>
    <message>
        <source>Sharded store</source>
        <translation>Verteilter Speicher</translation>
    </message>
    <message>
        <source>Keys migrate between nodes, and none is ever stored twice.</source>
        <translation>Schlüssel wandern zwischen Knoten, und keiner ist je doppelt gespeichert.</translation>
    </message>
    <message>
        <source>One copy</source>
        <translation>Eine Kopie</translation>
    </message>
    <message>
        <source>Sharded store, no loss</source>
        <translation>Speicher ohne Verlust</translation>
    </message>
    <message>
        <source>Once the network is quiet, every key has an owner.</source>
        <translation>Sobald das Netz ruht, hat jeder Schlüssel einen Besitzer.</translation>
    </message>
    <message>
        <source>One owner</source>
        <translation>Ein Besitzer</translation>
    </message>
    <message>
        <source>German&apos;s protocol</source>
        <translation>Germans Protokoll</translation>
    </message>
    <message>
        <source>A directory recalls the copies of a memory line before it lends it exclusively.</source>
        <translation>Ein Verzeichnis ruft alle Kopien zurück, bevor es eine exklusive vergibt.</translation>
    </message>
    <message>
        <source>Cache coherence</source>
        <translation>Cache-Kohärenz</translation>
    </message>
    <message>
        <source>Ring election</source>
        <translation>Wahl im Ring</translation>
    </message>
    <message>
        <source>A candidacy travels until it meets a stronger node or comes home.</source>
        <translation>Eine Kandidatur reist bis zu einem stärkeren Knoten oder zurück nach Hause.</translation>
    </message>
    <message>
        <source>One leader</source>
        <translation>Ein Anführer</translation>
    </message>
    <message>
        <source>Learning switches</source>
        <translation>Lernende Switches</translation>
    </message>
    <message>
        <source>Switches learn the way back to each source, and never form a loop.</source>
        <translation>Switches lernen den Rückweg zu jeder Quelle und bilden nie einen Kreis.</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Wegewahl</translation>
    </message>
    <message>
        <source>Ticket lock</source>
        <translation>Ticket-Sperre</translation>
    </message>
    <message>
        <source>A thread draws a number, and waits until the display shows it.</source>
        <translation>Ein Thread zieht eine Nummer und wartet, bis sie angezeigt wird.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Ordnungen</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Konsens</translation>
    </message>
    <message>
        <source>Any two quorums meet, so only one proposal is ever chosen.</source>
        <translation>Je zwei Quoren überschneiden sich, also wird nur ein Vorschlag gewählt.</translation>
    </message>
    <message>
        <source>Quorums</source>
        <translation>Quoren</translation>
    </message>
    <message>
        <source>A stale offer</source>
        <translation>Ein veraltetes Angebot</translation>
    </message>
    <message>
        <source>A contract is signed on a score that is out of date.</source>
        <translation>Ein Vertrag beruht auf einer Bewertung, die nicht mehr gilt.</translation>
    </message>
    <message>
        <source>Paid for nothing</source>
        <translation>Für nichts bezahlt</translation>
    </message>
    <message>
        <source>An invoice is paid although its goods never came.</source>
        <translation>Eine Rechnung wird bezahlt, obwohl die Ware nie kam.</translation>
    </message>
    <message>
        <source>One employee ends up raising and releasing payments.</source>
        <translation>Am Ende legt dieselbe Person Zahlungen an und gibt sie frei.</translation>
    </message>
    <message>
        <source>An overfull section</source>
        <translation>Eine überfüllte Gruppe</translation>
    </message>
    <message>
        <source>Three students sit in a section for two.</source>
        <translation>Drei Studierende sitzen in einer Gruppe für zwei.</translation>
    </message>
    <message>
        <source>Two holders</source>
        <translation>Zwei Inhaber</translation>
    </message>
    <message>
        <source>Two clients hold the one lock at the same time.</source>
        <translation>Zwei Clients halten die eine Sperre zugleich.</translation>
    </message>
    <message>
        <source>Half a commit</source>
        <translation>Ein halber Commit</translation>
    </message>
    <message>
        <source>One site commits a transaction that another has aborted.</source>
        <translation>Ein Knoten schreibt fest, was ein anderer abgebrochen hat.</translation>
    </message>
    <message>
        <source>A key in two places</source>
        <translation>Ein doppelter Schlüssel</translation>
    </message>
    <message>
        <source>Two nodes store the same key.</source>
        <translation>Zwei Knoten speichern denselben Schlüssel.</translation>
    </message>
    <message>
        <source>An incoherent cache</source>
        <translation>Ein inkohärenter Cache</translation>
    </message>
    <message>
        <source>A cache reads a line that another holds exclusively.</source>
        <translation>Ein Cache liest eine Zeile, die ein anderer exklusiv hält.</translation>
    </message>
    <message>
        <source>Two winners</source>
        <translation>Zwei Sieger</translation>
    </message>
    <message>
        <source>Two different proposals are both chosen.</source>
        <translation>Zwei verschiedene Vorschläge werden beide gewählt.</translation>
    </message>
    <message>
        <source>Basics</source>
        <translation>Grundlagen</translation>
    </message>
    <message>
        <source>Workflows</source>
        <translation>Abläufe</translation>
    </message>
    <message>
        <source>Protocols</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Find the bug</source>
        <translation>Fehlersuche</translation>
    </message>
    <message>
        <source>One role too many</source>
        <translation>Eine Rolle zu viel</translation>
    </message>
    <message>
        <source>Orders, drawn in BPMN</source>
        <translation>Bestellungen, in BPMN gezeichnet</translation>
    </message>
    <message>
        <source>Any number of orders share one stock, and the shop never oversells.</source>
        <translation>Beliebig viele Bestellungen teilen sich einen Bestand, und der Laden verkauft nie zu viel.</translation>
    </message>
    <message>
        <source>BPMN with data</source>
        <translation>BPMN mit Daten</translation>
    </message>
    <message>
        <source>Booking with entities</source>
        <translation>Buchung mit Entitäten</translation>
    </message>
    <message>
        <source>The paper&apos;s restaurant offers once more, as records with fields.</source>
        <translation>Noch einmal die Restaurantangebote des Artikels, als Datensätze mit Feldern.</translation>
    </message>
    <message>
        <source>Paths and counts</source>
        <translation>Pfade und Anzahlen</translation>
    </message>
    <message>
        <source>Sold twice</source>
        <translation>Zweimal verkauft</translation>
    </message>
    <message>
        <source>One order is handled soundly, but two are promised the last item.</source>
        <translation>Eine Bestellung wird korrekt abgewickelt, aber zweien wird das letzte Stück versprochen.</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Ausverkauft</translation>
    </message>
    <message>
        <source>A shop sells more than it has.</source>
        <translation>Ein Laden verkauft mehr, als er hat.</translation>
    </message>
    <message>
        <source>Numbers and guards</source>
        <translation>Zahlen und Wächter</translation>
    </message>
    <message>
        <source>Refunded twice</source>
        <translation>Doppelt erstattet</translation>
    </message>
    <message>
        <source>Nothing remembers that the money has gone back.</source>
        <translation>Nichts merkt sich, dass das Geld zurückgezahlt ist.</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Four eyes</source>
        <translation>Vier Augen</translation>
    </message>
    <message>
        <source>A clerk ends up having approved their own claim.</source>
        <translation>Jemand hat am Ende den eigenen Antrag genehmigt.</translation>
    </message>
    <message>
        <source>Changes after a check</source>
        <translation>Änderungen nach einer Kontrolle</translation>
    </message>
    <message>
        <source>A booking with no room</source>
        <translation>Eine Buchung ohne Zimmer</translation>
    </message>
    <message>
        <source>What is removed is still referred to.</source>
        <translation>Auf Entferntes wird weiter verwiesen.</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Verweise</translation>
    </message>
    <message>
        <source>On hold for ever</source>
        <translation>Ewig in der Warteschleife</translation>
    </message>
    <message>
        <source>The desk keeps working, and one caller never gets through.</source>
        <translation>Die Zentrale arbeitet weiter, und ein Anrufer kommt nie durch.</translation>
    </message>
    <message>
        <source>Liveness</source>
        <translation>Lebendigkeit</translation>
    </message>
    <message>
        <source>A van with no licence</source>
        <translation>Ein Transporter ohne Führerschein</translation>
    </message>
    <message>
        <source>The rule must hold for any fleet and any drivers.</source>
        <translation>Die Regel muss für jede Flotte und alle Fahrer gelten.</translation>
    </message>
    <message>
        <source>Catalogues</source>
        <translation>Kataloge</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
</context>
<context>
    <name>nestor::Scenarios</name>
    <message>
        <source>Write the Run as a Scenar&amp;io</source>
        <translation>Lauf als Szenar&amp;io schreiben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+K</source>
        <translation>Ctrl+Shift+K</translation>
    </message>
    <message>
        <source>The run is now a check at the end of the text. Add an “expect” line wherever something must hold.</source>
        <translation>Der Lauf ist jetzt eine Prüfung am Ende des Textes. Ergänzen Sie eine „expect“-Zeile, wo immer etwas gelten muss.</translation>
    </message>
    <message>
        <source>This run was made with %1. Put that in the text first, or reset it.</source>
        <translation>Dieser Lauf entstand mit %1. Schreiben Sie das zuerst in den Text, oder setzen Sie es zurück.</translation>
    </message>
</context>
<context>
    <name>nestor::Session</name>
    <message>
        <source>Some settings in %1 could not be read, so their defaults apply.</source>
        <translation>Einige Einstellungen in %1 waren nicht lesbar, daher gelten ihre Vorgaben.</translation>
    </message>
    <message>
        <source>Settings, the scratch pad and typed words are not kept, as %1 cannot be written: %2</source>
        <translation>Einstellungen, Notizblock und eingegebene Wörter werden nicht gespeichert, da %1 nicht geschrieben werden kann: %2</translation>
    </message>
</context>
<context>
    <name>nestor::SimulatorPane</name>
    <message>
        <source>Next steps</source>
        <translation>Nächste Schritte</translation>
    </message>
    <message>
        <source>Alt+7</source>
        <translation>Alt+7</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>&amp;Take Step</source>
        <translation>Fe&amp;uern</translation>
    </message>
    <message>
        <source>F10</source>
        <translation>F10</translation>
    </message>
    <message>
        <source>Select an enabled step under “Next steps” first.</source>
        <translation>Wählen Sie zuerst einen möglichen Schritt unter „Nächste Schritte“.</translation>
    </message>
    <message>
        <source>Ne&amp;w Simulation</source>
        <translation>Neue Si&amp;mulation</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Switch the &amp;Bound Off</source>
        <translation>S&amp;chranke abschalten</translation>
    </message>
</context>
<context>
    <name>nestor::StatePane</name>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>no facts</source>
        <translation>keine Fakten</translation>
    </message>
    <message>
        <source>more steps</source>
        <translation>weitere Schritte</translation>
    </message>
    <message>
        <source>at the bound</source>
        <translation>an der Schranke</translation>
    </message>
    <message>
        <source>dead end</source>
        <translation>Sackgasse</translation>
    </message>
    <message>
        <source>the current step</source>
        <translation>der aktuelle Schritt</translation>
    </message>
    <message>
        <source>not expanded</source>
        <translation>nicht aufgeklappt</translation>
    </message>
    <message>
        <source>State graph</source>
        <translation>Zustandsgraph</translation>
    </message>
    <message>
        <source>Open Run</source>
        <translation>Lauf öffnen</translation>
    </message>
    <message>
        <source>Put the run to the chosen state on the timeline</source>
        <translation>Den Lauf zum gewählten Zustand auf die Zeitleiste legen</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Einklappen</translation>
    </message>
    <message>
        <source>Keep only the first states and the run</source>
        <translation>Nur die ersten Zustände und den Lauf behalten</translation>
    </message>
    <message>
        <source>Laying out the states…</source>
        <translation>Zustände werden angeordnet…</translation>
    </message>
    <message>
        <source>The state graph appears here once the model has no errors.</source>
        <translation>Der Zustandsgraph erscheint hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Open Run to S%1</source>
        <translation>Lauf zu S%1 öffnen</translation>
    </message>
    <message>
        <source>The graph is full. Collapse it to go on.</source>
        <translation>Der Graph ist voll. Klappen Sie ihn ein, um fortzufahren.</translation>
    </message>
    <message>
        <source>Click a state with + to expand it.</source>
        <translation>Ein Klick auf einen Zustand mit + klappt ihn auf.</translation>
    </message>
    <message>
        <source>The current step is too far from the start to be shown.</source>
        <translation>Der aktuelle Schritt ist zu weit vom Anfang entfernt, um gezeigt zu werden.</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>The graph has only reachable states, and these are not known to be.</source>
        <translation>Der Graph enthält nur erreichbare Zustände, und ob diese es sind, ist unbekannt.</translation>
    </message>
</context>
<context>
    <name>nestor::StepPane</name>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>This needs a model with no errors.</source>
        <translation>Dafür ist ein fehlerfreies Modell nötig.</translation>
    </message>
</context>
<context>
    <name>nestor::StepsPane</name>
    <message>
        <source>Steps of the run</source>
        <translation>Schritte des Laufs</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Alt+5</source>
        <translation>Alt+5</translation>
    </message>
    <message>
        <source>Pick a step under “Next steps”, or check the model to get a run.</source>
        <translation>Wählen Sie einen Schritt unter „Nächste Schritte“, oder prüfen Sie das Modell, um einen Lauf zu erhalten.</translation>
    </message>
    <message>
        <source>The steps of a run appear here once the model has no errors.</source>
        <translation>Die Schritte eines Laufs erscheinen hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Simulation with no bound</source>
        <translation>Simulation ohne Schranke</translation>
    </message>
    <message>
        <source>Counterexample to %1</source>
        <translation>Gegenbeispiel zu %1</translation>
    </message>
    <message>
        <source>Witness of %1</source>
        <translation>Zeuge für %1</translation>
    </message>
    <message>
        <source>Blocked run of %1</source>
        <translation>Blockierter Lauf zu %1</translation>
    </message>
    <message>
        <source>Dead end left out of %1</source>
        <translation>Ausgelassene Sackgasse zu %1</translation>
    </message>
    <message>
        <source>Initial database</source>
        <translation>Anfangsdatenbank</translation>
    </message>
    <message>
        <source>↻ loop, pass %1</source>
        <translation>↻ Schleife, Durchgang %1</translation>
    </message>
    <message>
        <source>↻ loop</source>
        <translation>↻ Schleife</translation>
    </message>
    <message>
        <source>cannot go on</source>
        <translation>geht nicht weiter</translation>
    </message>
    <message>
        <source>forbidden by the bound</source>
        <translation>von der Schranke verboten</translation>
    </message>
    <message>
        <source>and so on, forever</source>
        <translation>und so weiter, endlos</translation>
    </message>
    <message>
        <source>not known to repeat forever</source>
        <translation>endlose Wiederholung ungewiss</translation>
    </message>
    <message>
        <source>Simulation from a supposed database</source>
        <translation>Simulation ab einer angenommenen Datenbank</translation>
    </message>
    <message>
        <source>Finite run that breaks %1</source>
        <translation>Endlicher Lauf, der %1 verletzt</translation>
    </message>
    <message>
        <source>Where the proof of %1 is stuck</source>
        <translation>Wo der Beweis von %1 stockt</translation>
    </message>
    <message>
        <source>A database not known to be reachable</source>
        <translation>Eine Datenbank, deren Erreichbarkeit unbekannt ist</translation>
    </message>
    <message>
        <source>Run to two states at once</source>
        <translation>Lauf zu zwei Zuständen zugleich</translation>
    </message>
    <message>
        <source>Only steps that touch the selected value</source>
        <translation>Nur Schritte, die den ausgewählten Wert berühren</translation>
    </message>
    <message>
        <source>&amp;Copy the Listed Steps</source>
        <translation>Aufgelistete Schritte &amp;kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Only steps that touch %1</source>
        <translation>Nur Schritte, die %1 berühren</translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>verletzt %1</translation>
    </message>
    <message>
        <source>The steps are on the clipboard.</source>
        <translation>Die Schritte sind in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
</context>
<context>
    <name>nestor::Tabs</name>
    <message>
        <source>Go to the &amp;Editor</source>
        <translation>Zum &amp;Editor</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>&amp;Nächster Reiter</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>Voriger &amp;Reiter</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1[*] - Nestor</source>
        <translation>%1[*] - Nestor</translation>
    </message>
    <message>
        <source>Nestor</source>
        <translation>Nestor</translation>
    </message>
</context>
<context>
    <name>nestor::TextPage</name>
    <message>
        <source>Text of the resulting model</source>
        <translation>Text des entstandenen Modells</translation>
    </message>
    <message>
        <source>Open as a New Model</source>
        <translation>Als neues Modell öffnen</translation>
    </message>
</context>
<context>
    <name>nestor::Timeline</name>
    <message>
        <source>Position in the run</source>
        <translation>Position im Lauf</translation>
    </message>
    <message>
        <source>&amp;First Step</source>
        <translation>&amp;Erster Schritt</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>&amp;Voriger Schritt</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>&amp;Letzter Schritt</translation>
    </message>
    <message>
        <source>Shift+F8</source>
        <translation>Shift+F8</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>Abs&amp;pielen</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Go to the Step’s &amp;Action</source>
        <translation>Zur A&amp;ktion des Schritts</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>&amp;Undo in the Run</source>
        <translation>Im Lauf &amp;rückgängig</translation>
    </message>
    <message>
        <source>Ctrl+Alt+Z</source>
        <translation>Ctrl+Alt+Z</translation>
    </message>
    <message>
        <source>Re&amp;do in the Run</source>
        <translation>Im Lauf &amp;wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Alt+Y</source>
        <translation>Ctrl+Alt+Y</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Editor Follo&amp;ws the Step</source>
        <translation>Editor fo&amp;lgt dem Schritt</translation>
    </message>
</context>
<context>
    <name>nestor::TraceFiles</name>
    <message>
        <source>Replay on the &amp;Edited Model</source>
        <translation>Auf &amp;dem geänderten Modell nachspielen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>&amp;Open Trace…</source>
        <translation>Trace ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save Trace…</source>
        <translation>Trace &amp;speichern…</translation>
    </message>
    <message>
        <source>Traces (*.json);;All files (*)</source>
        <translation>Traces (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>This run is of the model before your edit.</source>
        <translation>Dieser Lauf gehört zum Modell vor Ihrer Änderung.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Nachspielen</translation>
    </message>
    <message>
        <source>Step %1 cannot fire: %2</source>
        <translation>Schritt %1 kann nicht feuern: %2</translation>
    </message>
    <message>
        <source>Show in Model</source>
        <translation>Im Modell zeigen</translation>
    </message>
    <message>
        <source>A trace cannot be replayed while the model has errors.</source>
        <translation>Ein Trace kann nicht nachgespielt werden, solange das Modell Fehler hat.</translation>
    </message>
    <message>
        <source>Could not open %1: %2</source>
        <translation>%1 konnte nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1, Zeile %2, Spalte %3: %4</translation>
    </message>
    <message>
        <source>The database at step 0 is not known to be reachable. If it cannot occur, write an invariant that rules it out, and check again.</source>
        <translation>Ob die Datenbank in Schritt 0 erreichbar ist, ist unbekannt. Kann sie nicht vorkommen, schließen Sie sie mit einer Invariante aus, und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Show Step 0</source>
        <translation>Schritt 0 zeigen</translation>
    </message>
    <message>
        <source>No run starts from this catalogue: %1</source>
        <translation>Mit diesem Katalog beginnt kein Lauf: %1</translation>
    </message>
</context>
<context>
    <name>nestor::Variations</name>
    <message>
        <source>A&amp;nother Counterexample</source>
        <translation>&amp;Weiteres Gegenbeispiel</translation>
    </message>
    <message>
        <source>Ctrl+F6</source>
        <translation>Ctrl+F6</translation>
    </message>
    <message>
        <source>Looking for another run…</source>
        <translation>Ein weiterer Lauf wird gesucht…</translation>
    </message>
    <message>
        <source>A brief search at this bound found no run with other actions. There may still be one.</source>
        <translation>Eine kurze Suche bei dieser Schranke fand keinen Lauf mit anderen Aktionen. Es kann dennoch einen geben.</translation>
    </message>
    <message>
        <source>This one does without %1.</source>
        <translation>Dieser kommt ohne %1 aus.</translation>
    </message>
    <message>
        <source>This one takes other actions, or the same in another order.</source>
        <translation>Dieser nimmt andere Aktionen oder dieselben in anderer Reihenfolge.</translation>
    </message>
</context>
<context>
    <name>nestor::WelcomePage</name>
    <message>
        <source>The models that you open will be listed here.</source>
        <translation>Hier erscheinen die Modelle, die Sie öffnen.</translation>
    </message>
    <message>
        <source>Open a Sam&amp;ple…</source>
        <translation>Beis&amp;piel öffnen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Model a process over a growing database, check it, and step through its runs.</source>
        <translation>Einen Prozess über einer wachsenden Datenbank modellieren, prüfen und Schritt für Schritt verfolgen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Loslegen</translation>
    </message>
    <message>
        <source>Ten-minute tutorial</source>
        <translation>Einführung in 10 Minuten</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Neues Modell</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>Modell öffnen…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>A sample opens as a copy, so change it as you like.</source>
        <translation>Ein Beispiel öffnet sich als Kopie; ändern Sie es nach Belieben.</translation>
    </message>
</context>
<context>
    <name>nestor::WhyPane</name>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Alt+8</source>
        <translation>Alt+8</translation>
    </message>
    <message>
        <source>Check to explain</source>
        <translation>Zu erklärende Prüfung</translation>
    </message>
    <message>
        <source>The model has no check to explain.</source>
        <translation>Das Modell hat keine Prüfung, die sich erklären ließe.</translation>
    </message>
</context>
<context>
    <name>nestor::WordEditor</name>
    <message>
        <source>The word as text</source>
        <translation>Das Wort als Text</translation>
    </message>
    <message>
        <source>Change the word to see the run that it encodes.</source>
        <translation>Ändern Sie das Wort, um den Lauf zu sehen, den es kodiert.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The word is valid. The timeline shows its run.</source>
        <translation>Das Wort ist gültig. Die Zeitleiste zeigt seinen Lauf.</translation>
    </message>
    <message>
        <source>Typed word</source>
        <translation>Eingegebenes Wort</translation>
    </message>
    <message>
        <source>Last Typed Word</source>
        <translation>Zuletzt eingegebenes Wort</translation>
    </message>
</context>
<context>
    <name>nestor::WordPane</name>
    <message>
        <source>I₀ stands for the initial database.</source>
        <translation>I₀ steht für die Anfangsdatenbank.</translation>
    </message>
    <message>
        <source>Arc of %1</source>
        <translation>Bogen von %1</translation>
    </message>
    <message>
        <source>Open arc of %1</source>
        <translation>Offener Bogen von %1</translation>
    </message>
    <message>
        <source>pass %1</source>
        <translation>Durchgang %1</translation>
    </message>
    <message>
        <source>repeats forever</source>
        <translation>wiederholt sich endlos</translation>
    </message>
    <message>
        <source>Pass %1 of the loop</source>
        <translation>Durchgang %1 der Schleife</translation>
    </message>
    <message>
        <source>Nested word</source>
        <translation>Geschachteltes Wort</translation>
    </message>
    <message>
        <source>Unroll</source>
        <translation>Abrollen</translation>
    </message>
    <message>
        <source>Write out one more pass of the loop</source>
        <translation>Einen weiteren Durchgang der Schleife ausschreiben</translation>
    </message>
    <message>
        <source>Eq</source>
        <translation>Eq</translation>
    </message>
    <message>
        <source>Pick two pushes or pops, and see whether Eq holds between them</source>
        <translation>Zwei Pushes oder Pops wählen und sehen, ob Eq zwischen ihnen gilt</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Edit the word as text</source>
        <translation>Das Wort als Text bearbeiten</translation>
    </message>
    <message>
        <source>Step %1 has no encoding: %2</source>
        <translation>Schritt %1 hat keine Kodierung: %2</translation>
    </message>
    <message>
        <source>The word is empty. Start it with [I0].</source>
        <translation>Das Wort ist leer. Beginnen Sie es mit [I0].</translation>
    </message>
    <message>
        <source>Take a step, or open a check’s run, to see it as a nested word. Or choose Edit, and type a word.</source>
        <translation>Führen Sie einen Schritt aus oder öffnen Sie den Lauf einer Prüfung, um ihn als geschachteltes Wort zu sehen. Oder wählen Sie „Bearbeiten“ und geben Sie ein Wort ein.</translation>
    </message>
    <message>
        <source>The nested word appears here once the model has no errors.</source>
        <translation>Das geschachtelte Wort erscheint hier, sobald das Modell fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Encoding the run…</source>
        <translation>Lauf wird kodiert…</translation>
    </message>
    <message>
        <source>Current block: %1</source>
        <translation>Aktueller Block: %1</translation>
    </message>
    <message>
        <source>Pick a push or a pop.</source>
        <translation>Wählen Sie ein Push oder ein Pop.</translation>
    </message>
    <message>
        <source>Pick another push or pop.</source>
        <translation>Wählen Sie ein weiteres Push oder Pop.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Eq holds: arcs join %1 and %2.</source>
        <translation>Eq gilt: Bögen verbinden %1 und %2.</translation>
    </message>
    <message>
        <source>Eq does not hold: no arcs join %1 and %2.</source>
        <translation>Eq gilt nicht: Keine Bögen verbinden %1 und %2.</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>A word is shown only up to %L1 steps. “nestor encode” writes a longer one.</source>
        <translation>Ein Wort wird nur bis zu %L1 Schritten angezeigt. „nestor encode“ schreibt auch längere.</translation>
    </message>
    <message>
        <source>These steps do not start from the initial database, so no word encodes them.</source>
        <translation>Diese Schritte beginnen nicht in der Anfangsdatenbank, daher kodiert sie kein Wort.</translation>
    </message>
</context>
<context>
    <name>nestor::Workspace</name>
    <message>
        <source>Could not open %1: %2</source>
        <translation>%1 konnte nicht geöffnet werden: %2</translation>
    </message>
</context>
<context>
    <name>std</name>
    <message>
        <source>Type a name first.</source>
        <translation>Geben Sie zuerst einen Namen ein.</translation>
    </message>
</context>
</TS>
