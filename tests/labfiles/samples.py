"""Small synthetic files in each layout. Every trace is 10.5, 12.25 and 11 at 30, 40 and 50 MHz."""

POINTS = [("30000000", "10.5"), ("40000000", "12.25"), ("50000000", "11")]


def rows(pattern):
    return "".join(pattern.format(hertz, level) + "\n" for hertz, level in POINTS)


RECEIVER_HEAD = (
    "Type;Model;\nMode;Receiver;\nDetector;QUASIPEAK;\nTransducer;;\nScan 1:\nRBW;120000.0;Hz\nMeas Time;1.0;s\n"
)
TEKTRONIX_HEAD = "Spectrum,1/2/2026\n[Global Parameters]\nReference Level,90,dBm\n[Parameters]\n"

# Each with its unit, detector, bandwidth, video bandwidth and sweep time.
TRACES = {
    "R&S receiver": (
        RECEIVER_HEAD + "TRACE 1:\nx-Unit;Hz;\ny-Unit;dBuV;\nValues;3;\n" + rows("{};{};"),
        ("dBuV", "quasi_peak", 120, None, None),
    ),
    "R&S analyzer": (
        "Type;Model;\nRBW;100000;Hz\nVBW;300000;Hz\nSWT;0,5;s\nDetector;AUTOPEAK;\nTrace 1:;;\n"
        "X-Unit;Hz;\nY-Unit;dBm;\nValues;3;\n" + rows("{};{};-90").replace(".", ","),
        ("dBm", "peak", 100, 300, 0.5),
    ),
    "R&S blank traces": (
        "Type;Model;\nX-Unit;Hz;\nY-Unit;dBµV;\nTRACE 1:\nTrace Mode;BLANK;\nTRACE 2:\n"
        "Scan Detector;MAX PEAK;\nValues;3;\n" + rows("{};{};") + "TRACE 3:\nTrace Mode;BLANK;\n",
        ("dBuV", "peak", None, None, None),
    ),
    "R&S finals": (
        RECEIVER_HEAD.replace("QUASIPEAK", "MAX PEAK")
        + "TRACE 1 FINAL:\nFinal Detector;QUASIPEAK;\nx-Unit;Hz;\ny-Unit;dBuV/m;\nValues;3;\n"
        + rows("1;{};{};-20"),
        ("dBuV/m", "quasi_peak", 120, None, None),
    ),
    "FPH": (
        "Name;Sweep;;\nInstrument Mode;Spectrum Analyzer;;\nCenter Frequency;40000000;Hz;\n"
        "Span;20000000;Hz;\nRBW;100000;Hz;\nSWT;0,025;s;\n"
        "Trace Detector;Max Peak;;\nMarker 1;40000000;Hz;\n\nFrequency [Hz];Magnitude [dBm];;\n"
        + rows("{};{};;").replace(".", ","),
        ("dBm", "peak", 100, None, 0.025),
    ),
    "Keysight swept": (
        "AllTrace\nSwept SA\nNumber of Points,3\nSweep Time,0.03\nRBW,120000\nVBW,91000\n"
        "Detector,Normal,Peak\nTrace Name,Trace1,Trace2\n"
        "X Axis Units,Hz\nY Axis Units,dBuV\nDATA\n" + rows("{},-893.01,{}"),
        ("dBuV", "peak", 120, 91, 0.03),
    ),
    "Keysight EMI": (
        "Trace\nEMI:FSCAN\nY Axis Unit,dBuV\nStart Frequency, Stop Frequency, RBW, Scan Points\n"
        "30000000,50000000,9000,3\nDATA\nTrace,1\nDetector,QPeak\n" + rows("{},{}"),
        ("dBuV", "quasi_peak", 9, None, None),
    ),
    "ESA": (
        "Model:  ,E0000\nResolution Bandwidth:  ,100000,Hz\nSweep Time:  ,6e-02,Sec\n"
        "Num Points:  ,0003\n\n,Trace 1,Trace 2\nHz,dBm,dBm\n" + rows("{}, {}, -2.14748e+03"),
        ("dBm", None, 100, None, 0.06),
    ),
    "handheld": (
        "System Parameter:\0,Default Unit:dBm/Hz/s\0\nStart Freq,30000000,Stop Freq,50000000\n"
        "VBW,300000,AUTO,RBW,100000,MAN\n"
        "Marker,Marker Trace\n1,1\nTrace Data:(Unit:dBuV)\nFrequency(Hz),Trace1(VIEW),\n" + rows("{}\0,{}\0,"),
        ("dBuV", None, 100, 300, None),
    ),
    "FieldFox": (
        "! FILETYPE CSV\n! DATA Freq,SA Max Hold\n! FREQ UNIT Hz\n! DATA UNIT dBm\nBEGIN\n" + rows("{},{}") + "END\n",
        ("dBm", None, None, None, None),
    ),
    "Tektronix spectrum": (
        TEKTRONIX_HEAD + "Resolution Bandwidth,120000,Hz\nVideo Bandwidth Enable,false,\nVideo Bandwidth,10000,Hz\n"
        "[Trace Parameters]\nTrace 1\n"
        "Detection,CISPRPk,\n[Traces]\n[Trace]\nTrace 1,,dBuVPerMeter,-1,-1\nNumberPoints,3\nXStart,30000000,Hz\n"
        + rows("{1},{0}"),
        ("dBuV/m", "peak", 120, None, None),
    ),
    "Tektronix EMC": (
        TEKTRONIX_HEAD + "Enabled,,false,true,\nRBW,,200,9000,Hz\n[Trace Parameters]\nScan1\n"
        "scandetector1 Enabled,true,\nDetector Type,QuasiPeak,\n"
        "spotdetector1 Enabled,true,\nDetector Type,Average,\n[Traces]\n[Trace]\nScan1 ,,dBuV\n"
        "NumberPoints,3\nXUnits,Hz\n" + rows("{},{}"),
        ("dBuV", "quasi_peak", 9, None, None),
    ),
    "N9320B": (
        "Title:,Trace 1,\nResolution Bandwidth:,300,Hz\nVideo Bandwidth:,1000,Hz\nSweep Time:,2,s\nNum Points:,3,\n"
        " ,,\nNo.,Frequency,Amplitude\n1,30000000Hz,10.5dBm\n2,40000000Hz,12.25dBm\n3,50000000Hz,1.1e+01dBm\n",
        ("dBm", None, 0.3, 1, 2),
    ),
    "Anritsu": (
        "MODEL,MS0000\nUNITS,0\n# Begin TRACE A Setup\nRBW,0.100000\nVBW,0.3\nDETECTION,0\nUI_DATA_POINTS,3.000000\n"
        "# Setup Done\n# Begin TRACE A Data\nP_0, 10.5 , 30.000000 , MHz\nP_1, 12.25 , 40.000000 , MHz\n"
        "P_2, 11 , 0.050000000 , GHz\n# Data Done\n",
        ("dBm", None, 100, 300, None),
    ),
    "Anritsu SPA": (
        "UNITS=3\n# Begin TRACE A Setup\nRBW=1.000000\nUI_DATA_POINTS=3\n# Setup Done\n# Begin TRACE A Data\n"
        "P_0=10.5 , 30.0 MHz\nP_1=12.25 , 40.0 MHz\nP_2=11 , 50000000 Hz\n# Data Done\n",
        (None, None, 1000, None, None),
    ),
    "Rigol DSA": ("Trace1,\nFreq,,Amp,,\n" + rows("   {},Hz,   {}, dBm,"), ("dBm", None, None, None, None)),
    "Rigol RSA": (
        "FileType,0\nNumber of Points,3\nSweep Time,1000\nRBW,1e+06\nDetector,0\nTrace Name,0\nY Axis Unit,0\nDATA,\n"
        + rows("{},{}"),
        (None, None, 1000, None, None),
    ),
    "Siglent": (
        "Machine Module,SSA\nY Axis Unit,dBm\nNumber of Points,3\nSweep Time,2352000,Auto\n"
        "RBW,10000,Manual\nTrace Name,Trace A\nTrace Type,Max Hold\n"
        "Trace Detector,Pos Peak\nTrace Data\n" + rows("{},{}") + "Trace Name,Trace B\nTrace Type,Blank\n",
        ("dBm", "peak", 10, None, None),
    ),
}
