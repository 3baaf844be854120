"""The words by which laboratories name their files. Accents and case play no part."""

# For each clue and value, the words that give it. A '?' marks a weak word: one that may as well be part of a model's
# name. Longer phrases are looked for first, and used up.
WORDS = {
    "side": {
        "left": "left, lhs, port side, links, linke, gauche, izquierda, izquierdo, izq, sinistra, sinistro, esquerda, "
        "esquerdo, vanster, lewa, lewy, vlevo, слева, левая, l?, li?, sx?, 左, 좌측, 왼쪽",
        "right": "right, rhs, starboard, rechts, rechte, droite, droit, derecha, derecho, destra, destro, direita, "
        "direito, hoger, prawa, prawy, vpravo, справа, правая, r?, re?, dx?, dcha, 右, 우측, 오른쪽",
    },
    "polarization": {
        "horizontal": "horizontal, hor, hori, horiz, horz, hpol, polh, h pol, pol h, horizontale, horizontaal, "
        "waagerecht, waagrecht, orizzontale, horisontell, pozioma, гориз, горизонтальная, h?, 水平, 수평",
        "vertical": "vertical, vert, vpol, polv, v pol, pol v, verticale, verticaal, vertikal, senkrecht, pionowa, "
        "верт, вертикальная, ver?, v?, 垂直, 수직",
    },
    "plane": {"x": "x?", "y": "y?", "z": "z?"},
    "drive": {
        "combustion": "ice, engine, combustion, petrol, gasoline, diesel, verbrenner, verbrennungsmotor, benzin, "
        "thermique, termico, エンジン, 发动机, 엔진",
        "electric": "ev, bev, electric, electrical, elec, emotor, e motor, edrive, e drive, elektro, elektrisch, "
        "elektromotor, electrique, electrico, elettrico, モーター, 电机, 纯电",
        # In English the electric one, and in German or Spanish the other.
        "either": "motor?",
    },
    "mode": {
        "key_on_engine_off": "key on engine off, key on, keyon, koeo, ignition on, ign on, zundung an, zundung ein, "
        "zuendung an, zuendung ein, kl15, kl 15, contact mis, engine off?, motor off?, motor aus?, ice off?, "
        "narrowband?, narrow band?, schmalband?",
        "engine_running": "engine running, engine on, motor on, motor running, running, motor an, motor lauft",
        "charging": "charging, recharge, recharging, laden, ladebetrieb, ricarica, recarga, charge?, 充電, 充电, 충전",
    },
    "loaded": {
        "no": "noload, unloaded, idle, leerlauf, half load, part load",
        "yes": "full load, fullload, load, loaded, volllast, vollast",
    },
    "when": {
        "before": "before, vorher, davor, antes, prima, przed, avant?, pre?, vor?, voor?, start?, "
        "試験前, 測定前, 测试前, 前?",
        "after": "after, nachher, danach, apres, despues, depois, dopo, post?, nach?, end?, "
        "試験後, 測定後, 测试后, 後?, 后?",
        "periodic": "periodic",
    },
    "list": {
        "ambient": "ambient, ambients, amb, background, umgebung, umgebungsrauschen, umgebungsmessung, nullmessung, "
        "leermessung, ambiant, ambiance, ambiente, ambiental, omgeving, bakgrund, фон, "
        "暗騒音, 暗ノイズ, 环境噪声, 背景",
        "noise_floor": "noise floor, noisefloor, grundrauschen, eigenrauschen, floor?, 底噪",
    },
    "stage": {
        "finals": "final, finals, fin, finale, finales, nachmessung, endmessung, 终测",
        "prescan": "pre scan, prescan, prescans, preview, vormessung, 预扫",
    },
    "detector": {
        "quasi_peak": "quasi peak, q peak, quasipeak, qp, qpk",
        "peak": "peak, pk, maxpeak",
        "average": "average, avg, av",
    },
    "antenna": {
        "bilog": "bi log, bilog, biconilog, trilog, ultralog",
        "bicon": "bi con, bicon, biconical, biconic, bicone, bico, bic, bikon, bikonisch, biconique, biconica",
        "lpda": "log per, log periodic, lpda, logper, logperiodic, lpa, lp",
        "dipole": "dipole, dipol",
        "horn": "horn",
    },
    "table": {
        "factor": "af, acf, factor, factors, faktor, antennenfaktor",
        "loss": "cable, cables, kabel, kabeldampfung, cavo, cabo, loss, attenuator, dampfungsglied, coax",
        "limit": "limit, limits, grenzwert",
    },
    "preamplifier": {"yes": "pre amp, preamp, preamplifier, lna, vorverstarker"},
    "place": {"1": "front, vorn, vorne", "2": "mid, middle, centre, center, mitte", "3": "rear, hinten"},
}
# These hold one of the words above, and mean something else.
NO_CLUES = (
    "li ion, start stop, front end, rear end, pre compliance, ambient light, ambient lights, ambient lighting, "
    "ambient temp, ambient temperature, state of charge, charge port, charging port, running lights, test center, "
    "test centre, left hand drive, right hand drive, re test, re run, re scan, model x, model y"
)
# The words before a number that make it that of a sample or a position.
NUMBERED = {
    "sample": "sample|unit|dut|eut|muster|prufling|pruefling|vehicle|car|fahrzeug|echantillon|muestra|campione",
    "position": "position|pos|posicion|posizione",
}
DENYING_BEFORE = ("no", "not", "non", "without", "wo", "ohne", "kein", "nicht", "sans", "sin", "senza", "sem")
DENYING_AFTER = ("off", "aus")
# After 'preamp' or 'load', these deny it too.
LEFT_OUT = ("out", "bypass", "bypassed", "none", "0")
