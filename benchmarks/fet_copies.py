#!/usr/bin/env python3
"""Writes a FET file with several copies of a school that share nothing but the week.

usage: fet_copies.py SCHOOL.fet COUNT OUT.fet
"""
import copy
import sys
import xml.etree.ElementTree as ET

LISTS = ("Subjects_List Activity_Tags_List Teachers_List Students_List Activities_List Buildings_List Rooms_List "
         "Time_Constraints_List Space_Constraints_List").split()
NAMES = ("Name Teacher Teacher_Name Students Students_Name Subject Subject_Name Activity_Tag Activity_Tag_Name "
         "First_Activity_Tag Second_Activity_Tag Building Room Preferred_Room Real_Room").split()


def renamed(entry, number, ids):
    """The entry for one copy, or None if it names nobody and so already binds all copies."""
    entry = copy.deepcopy(entry)
    changed = False
    for node in entry.iter():
        if len(node) or not (node.text or "").strip():
            continue
        if node.tag in NAMES:
            node.text += f" ({number})"
        elif (node.tag == "Id" or node.tag.endswith("_Id")) and int(node.text) > 0:
            node.text = str(int(node.text) + number * ids)
        else:
            continue
        changed = True
    return entry if changed else None


def main(source, count, target):
    tree = ET.parse(source)
    ids = max(int(node.text) for node in tree.iter("Id"))
    for section in filter(lambda node: node.tag in LISTS, tree.getroot()):
        copies = [renamed(entry, number, ids) for number in range(1, int(count)) for entry in section]
        section.extend(entry for entry in copies if entry is not None)
    tree.write(target, encoding="UTF-8", xml_declaration=True)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
