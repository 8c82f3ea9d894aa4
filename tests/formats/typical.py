"""Tables as forms and people make them, in many languages. A model wrote them, and the markets they mean."""

# ruff: noqa: E501 (a table is two lines)

import csv
import io
from dataclasses import dataclass, field

LATIN = ["Ana Silva", "Ben Koch", "Chloé Roy", "Deniz Kaya", "Eva Novak", "Farid Aziz"]
RUSSIAN = ["Иванов Иван", "Петрова Анна", "Сидоров Олег", "Орлова Вера", "Ким Юрий", "Белова Яна"]
CHINESE = ["王伟", "李娜", "张敏", "刘洋", "陈静", "杨帆"]
JAPANESE = ["佐藤 花", "鈴木 健", "高橋 愛", "田中 翔", "伊藤 舞", "渡辺 蓮"]
KOREAN = ["김민준", "이서연", "박지호", "최수아", "정도윤", "강하은"]
ARABIC = ["أحمد علي", "سارة حسن", "عمر خالد", "ليلى يوسف", "زيد كريم", "هدى سالم"]
WISHES = [[3, 1, 4], [0, 5], [4, 0, 1], [2, 5, 0], [1, 3], [4, 2, 3]]
TIERS = [[[1, 3], [4]], [[0], [2, 5]], [[0, 4], [1]], [[2], [0, 5]], [[1, 3]], [[2, 4], [3]]]
SECTIONS = [0, 1, 2, 0, 1, 2]
SECTION_WISHES = [[1, 2], [2], [0, 1], [2, 1], [0, 2], [0]]


@dataclass
class Typical:
    text: str
    meant: dict
    """For each agent, her object and the tiers above it."""
    options: dict = field(default_factory=dict)


def series(pattern, start=1):
    return [pattern.format(k) for k in range(start, start + 6)]


def times(pattern):
    return [pattern.format(k) for k in range(10, 16)]


EMAILS = [f"{name}@example.org" for name in ("as", "bk", "cr", "dk", "en", "fa")]
IDS = list("123456")


def choices(*headings):
    return lambda lists: {h: [o[k][0] if k < len(o) else "" for o in lists] for k, h in enumerate(headings)}


def in_cell(heading, between, end="", step=1):
    return lambda lists: {
        heading: [between.join(name for tier in order[::step] for name in tier) + end for order in lists]
    }


def grid(heading, objects, cells, empty=""):
    def cell(order, name):
        return next((cells[k] for k, tier in enumerate(order) if name in tier), empty)

    return lambda lists: {heading.format(name): [cell(order, name) for order in lists] for name in objects}


def form(front, name, people, has, objects, wishes, kind="strict", back=None, separator=",", top=()):
    """`wishes` makes the columns of a wide table, or is the two headings of one with a row for each wish."""
    held = [objects[k] for k in (SECTIONS if kind == "shared" else range(6))]
    strict = [[[k] for k in order] for order in (SECTION_WISHES if kind == "shared" else WISHES)]
    numbers = {"tiers": TIERS, "ticks": [[sorted(order)] for order in WISHES]}.get(kind, strict)
    lists = [[[objects[k] for k in tier] for tier in order] for order in numbers]
    parts = [[person.split()[k] for person in people] for k in range(2)] if isinstance(name, tuple) else []
    columns = front | (dict(zip(name, parts, strict=True)) if parts else {name: people}) | {has: held}
    if callable(wishes):
        columns |= wishes(lists) | (back or {})
        rows = [list(columns), *zip(*columns.values(), strict=True)]
    else:
        rows = [[*columns, *wishes]]
        for row, order in zip(zip(*columns.values(), strict=True), lists, strict=True):
            rows += [[*row, wish, rank] for rank, tier in enumerate(order, 1) for wish in tier]
    csv.writer(text := io.StringIO(), delimiter=separator).writerows([*top, *rows])
    tiers = [list(map(set, order)) for order in lists]
    return Typical(text.getvalue(), dict(zip(people, zip(held, tiers, strict=True), strict=True)))


def tiers_above(market):
    found = {}
    for agent, own, order in zip(market.agents, market.own, market.preferences, strict=True):
        tiers = [{market.objects[k] for k in tier} for tier in order.tiers]
        found[agent] = market.objects[own], tiers[: [own in tier for tier in order.tiers].index(True)]
    return found


def microsoft(*headings):
    cells = IDS, times("3/2/26 9:{}:02"), times("3/2/26 9:{}:55"), EMAILS
    return dict(zip(headings, cells, strict=True))


ROOMS, ZIMMER, SALLES = series("Room {}"), series("Zimmer {}", 11), series("B{}", 201)
DAYS = ["Mon early", "Mon late", "Tue early", "Tue late", "Wed early", "Wed late"]
TAGE = ["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag"]
JOURS = ["Lundi", "Mardi", "Mercredi", "Jeudi", "Vendredi", "Samedi"]
DIAS = ["Segunda", "Terça", "Quarta", "Quinta", "Sexta", "Sábado"]
TURNOS = ["Mañana", "Tarde", "Noche", "Sábado", "Domingo", "Festivo"]
SMENY = ["Утро", "День", "Вечер", "Ночь", "Суббота", "Воскресенье"]
BAN = ["早班", "中班", "夜班", "周末", "值班", "备班"]
YOUBI = ["月曜", "火曜", "水曜", "木曜", "金曜", "土曜"]
HO, ODA, GHURFA = series("{}호", 301), series("Oda {}"), series("غرفة {}")
GOOGLE = {"Timestamp": times("2026/03/02 9:{}:00 AM GMT+1"), "Email Address": EMAILS}
DE = {"Zeitstempel": times("02.03.2026 09:{}:00"), "E-Mail-Adresse": EMAILS}
FR = {"Horodateur": times("02/03/2026 09:{}:00"), "Adresse e-mail": EMAILS}
ES = {"Marca temporal": times("2/03/2026 9:{}:00"), "Dirección de correo electrónico": EMAILS}
PT = {"Carimbo de data/hora": times("02/03/2026 09:{}:00"), "Endereço de e-mail": EMAILS}
RU = {"Отметка времени": times("02.03.2026 9:{}:00"), "Адрес электронной почты": EMAILS}
ZH = {"序号": IDS, "提交答卷时间": times("2026/3/2 9:{}:00"), "所用时间": times("{}秒")}
JA = {"タイムスタンプ": times("2026/03/02 9:{}:00"), "メールアドレス": EMAILS}
KO = {"타임스탬프": times("2026. 3. 2 오전 9:{}:00"), "학번": times("202400{}")}
AR = {"طابع زمني": times("2026/03/02 9:{}:00 ص")}
TR = {"Zaman damgası": times("02.03.2026 09:{}:00"), "E-posta Adresi": EMAILS}
REMARKS = ["", "Danke!", "", "", "Bitte nicht im Erdgeschoss", ""]

# fmt: off
TYPICAL = {
    "en google choices": form(GOOGLE, "Your full name", LATIN, "Which shift are you on now?", DAYS,
        choices("First choice", "Second choice", "Third choice (optional)")),
    "en microsoft ranking": form(microsoft("ID", "Start time", "Completion time", "Email"), "Name", LATIN,
        "Your room", ROOMS, in_cell("Please rank the rooms you would move to", ";", ";")),
    "en ticks": form(GOOGLE, "Name", LATIN, "Shift you can't do", DAYS,
        in_cell("Which shifts could you take instead? Select all that apply", ", "), "ticks"),
    "en ratings": form(GOOGLE, "Name", LATIN, "Current shift", DAYS,
        grid("How do you feel about these? [{}]", DAYS, ["Great", "OK"]), "tiers"),
    "en sections": form({"Student ID": times("s10{}")}, ("First Name", "Last Name"), LATIN, "Enrolled in", DAYS,
        choices("Pref 1", "Pref 2"), "shared"),
    "en crosses": form({}, "Name", LATIN, "Has", DAYS, grid("{}", DAYS, ["x"]), "ticks"),
    "de google choices": form(DE, ("Vorname", "Nachname"), LATIN, "Aktuelles Zimmer", ZIMMER,
        choices("Erstwunsch", "Zweitwunsch", "Drittwunsch"), back={"Sonstiges": REMARKS}),
    "de microsoft ranking": form(microsoft("ID", "Startzeit", "Fertigstellungszeit", "E-Mail"), "Name", LATIN,
        "Welchen Dienst hast du?", TAGE, in_cell("Bringe die Dienste in deine Reihenfolge", ";", ";"), separator=";"),
    "de points": form({}, "Mitarbeiter", LATIN, "Dienst", TAGE, grid("Punkte {}", TAGE, [3, 2, 1]), separator=";"),
    "de dislikes beside": form({}, "Name", LATIN, "Dienst", TAGE, choices("Wunsch 1", "Wunsch 2", "Wunsch 3"),
        back={"Auf keinen Fall": [TAGE[k] for k in (2, 2, 5, 1, 0, 0)]}, top=[["Diensttausch März"], []]),
    "fr vœux": form(FR, "Nom et prénom", LATIN, "Bureau actuel", SALLES, choices("1er vœu", "2e vœu", "3e vœu")),
    "fr grid": form(FR, "Votre nom", LATIN, "Quel est votre créneau ?", JOURS,
        grid("Classez les créneaux [{}]", JOURS, ["1er choix", "2ème choix", "3ème choix"])),
    "fr groups": form({}, ("Prénom", "Nom"), LATIN, "Groupe de TD", JOURS,
        choices("Groupe souhaité", "À défaut"), "shared", separator=";"),
    "fr worst first": form({}, "Élève", LATIN, "Casier", SALLES,
        in_cell("Casiers, du pire au meilleur", " / ", step=-1)),
    "es choices": form(ES, "Nombre y apellidos", LATIN, "¿Qué turno tienes?", TURNOS,
        choices("Primera opción", "Segunda opción", "Tercera opción")),
    "es rows": form({}, "Empleado", LATIN, "Turno asignado", TURNOS, ("Turno deseado", "Orden")),
    "es stars": form(ES, "Nombre", LATIN, "Turno actual", TURNOS,
        grid("Valora cada turno [{}]", TURNOS, [5, 3]), "tiers"),
    "pt choices": form(PT, "Nome completo", LATIN, "Dia de plantão atual", DIAS,
        choices("1ª opção", "2ª opção", "3ª opção")),
    "pt list": form(PT, "Qual é o seu nome?", LATIN, "Quarto", series("Quarto {}"),
        in_cell("Quartos que você quer, em ordem", ", ")),
    "pt turmas": form({"Matrícula": times("2026{}")}, "Aluno", LATIN, "Turma", ["T1", "T2", "T3"],
        ("Turma pretendida", "Prioridade"), "shared"),
    "ru choices": form(RU, "ФИО", RUSSIAN, "Ваша смена", SMENY, choices("Вариант 1", "Вариант 2", "Вариант 3")),
    "ru grid": form({"№": IDS}, ("Фамилия", "Имя"), RUSSIAN, "Комната", series("{}", 401),
        grid("Расставьте по порядку [{}]", series("{}", 401), [1, 2, 3]), separator=";"),
    "ru ticks": form(RU, "Как вас зовут?", RUSSIAN, "Текущая смена", SMENY,
        in_cell("Какие смены вам подходят?", ", "), "ticks"),
    "zh wishes": form(ZH, "1、您的姓名", CHINESE, "2、目前的班次", BAN,
        choices("3、第一志愿", "4、第二志愿", "5、第三志愿")),
    "zh ranking": form(ZH, "姓名", CHINESE, "原班次", BAN, in_cell("请对想换的班次排序", "→")),
    "zh list": form({}, "员工", CHINESE, "班次", BAN, in_cell("想换到", "，")),
    "zh scores": form({}, "姓名", CHINESE, "现有班次", BAN, grid("满意度（{}）", BAN, [10, 7]), "tiers"),
    "ja wishes": form(JA, "氏名", JAPANESE, "現在の担当曜日", YOUBI, choices("第1希望", "第2希望", "第3希望")),
    "ja grid": form(JA, "お名前を入力してください", JAPANESE, "今のシフト", YOUBI,
        grid("希望順位 [{}]", YOUBI, ["1位", "2位", "3位"])),
    "ja circles": form({}, ("姓", "名"), JAPANESE, "担当", YOUBI, grid("{}", YOUBI, ["○"], "×"), "ticks"),
    "ko wishes": form(KO, "이름", KOREAN, "현재 방", HO, choices("1지망", "2지망", "3지망")),
    "ko sections": form(KO, "성명", KOREAN, "분반", ["A반", "B반", "C반"],
        choices("희망 분반 1", "희망 분반 2"), "shared"),
    "ko grid": form({}, "이름", KOREAN, "배정된 방", HO, grid("{}", HO, ["1순위", "2순위", "3순위"])),
    "ar wishes": form(AR, "الاسم الكامل", ARABIC, "الغرفة الحالية", GHURFA,
        choices("الرغبة الأولى", "الرغبة الثانية", "الرغبة الثالثة")),
    "ar list": form(AR, "الاسم", ARABIC, "غرفتك", GHURFA, in_cell("الغرف المفضلة بالترتيب", "، ")),
    "tr choices": form(TR, "Adınız Soyadınız", LATIN, "Mevcut odanız", ODA,
        choices("1. Tercih", "2. Tercih", "3. Tercih")),
    "tr rows": form({}, ("Ad", "Soyad"), LATIN, "Oda", ODA, ("İstenen oda", "Sıra"), "tiers"),
    "fi choices": form({"Aikaleima": times("2.3.2026 klo 9.{}.00"), "Sähköposti": EMAILS}, "Nimi", LATIN,
        "Nykyinen huone", SALLES, choices("1. toive", "2. toive", "3. toive")),
    "hu choices": form({}, ("Vezetéknév", "Keresztnév"), LATIN, "Szoba", series("{}"),
        choices("Első kérés", "Második kérés", "Harmadik kérés")),
    "vi rows": form({}, "Họ tên", LATIN, "Phòng", SALLES, ("Muốn đổi sang", "Thứ tự")),
    "cs sections": form({}, "Jméno", LATIN, "Skupina", ["1", "2", "3"], choices("Chci", "Náhradní"), "shared"),
    "th grid": form({}, "ชื่อ", LATIN, "ห้องปัจจุบัน", SALLES, grid("จัดอันดับ [{}]", SALLES, series("อันดับ {}"))),
}
# fmt: on
