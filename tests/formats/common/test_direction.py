import pytest

from swapreach.formats.common.direction import objection_to


@pytest.mark.parametrize(
    "question",
    [
        "Rank the rooms",
        "3. Rank your top 3 rooms for 2026",
        "Rank at least 2 of the 4 rooms",
        "Rank the 4 rooms, best first",
        "Rank your 3 favourite rooms",
        "Rank the rooms (1 = best, 4 = worst)",
        "Rank the rooms 1-4 (best to worst)",
        "Rank the rooms from 1 to 4, 1 being the best",
        "Rank your favourite rooms from 1 (best) to 4 (worst)",
        "Rank the rooms from most wanted (1) to least wanted (4)",
        "Rank the rooms (1 = first choice, 5 = last choice)",
        "Rank the rooms (1 = highest)",
        "Rank the rooms, lower is better",
        "Rank the rooms (1=most preferred; 6=least preferred)",
        "Rate the rooms (1 = best)",
        "Order the rooms from first to last",
        "Drag the rooms into order, with your favourite at the top",
        "Rank the rooms in order of preference, starting with your favourite",
        "Rank the rooms in decreasing order of preference",
        "How would you rank the rooms?",
        "Which rooms do you want to move to?",
        "Rank the rooms you want (leave blank those you do not want)",
        "Rank the rooms. Do not include your own.",
        "Wishes (no more than three)",
        "Preferences (1st to 3rd)",
        "Choice no. 1",
        "Rank the days off by how much you like them",
        "Rank the courses you would most like to attend",
        "Rank the rooms from your first choice to your last",
    ],
)
def test_best_first(question):
    assert objection_to(question) is None


@pytest.mark.parametrize(
    "question",
    [
        "Rank the rooms from worst to best",
        "Rank the rooms (worst first)",
        "Rank the rooms (worst → best)",
        "Rank the rooms, best last",
        "Rank the rooms 1-5, 5 is best",
        "Rank the rooms (1 = worst, 4 = best)",
        "Rank the rooms (4 = love it)",
        "Rank the rooms (1 = meh)",
        "Rank the rooms from 1 (poor) to 4 (great)",
        "Rank the rooms: give 4 to your favourite",
        "Rank the rooms, higher is better",
        "Rank the rooms (the higher the better)",
        "Rank the rooms (highest number for your favourite)",
        "Rank the rooms from least to most preferred",
        "Rank the rooms from last choice to first choice",
        "Rank the rooms from grim to lovely",
        "Rank the rooms in increasing order of preference",
        "Rank the rooms with your favourite at the bottom",
        "Rank the rooms (worst first, leave out your own)",
        "Rank the rooms by price",
        "Rank the rooms you fear",
        "Rank the noisiest rooms",
        "Choices to decline",
        "Preference (low to high)",
        "Priority (higher = more important)",
        "Wishes (keep the best for the end)",
        "Wishes (build up to your favourite)",
        "Which rooms do you want least?",
        "Least favourite choice",
        "Rooms you don’t want",
        "Rooms you want to dodge",
        "Which rooms do you want? (not in order)",
        "Wishes (select all that apply)",
        "Which rooms would you pick? Choose as many as you like",
        "Give each room 0-10 points",
        "How happy would you be?",
        "Your choices last year",
    ],
)
def test_in_doubt(question):
    assert objection_to(question) is not None
