import pandas as pd
import pytest
from support.builds import write_study

from worklife.inputs.study import read_study
from worklife.inputs.study_folder import find_studies
from worklife.messages import InputError

SAMPLED = "age,link_months,from_status,to_status,count,sample_size\n15,3,active,active,90"
CLEAN = "sex,age,rate\nmale,15-19,0.25\nmale,20+,0.5\n"


def participation(folder):
    return read_study(folder).tables["participation"].rows.reset_index(drop=True).sort_index(axis=1)


@pytest.mark.parametrize(
    "data",
    [
        b"sex,age_start,age_end,rate\r\nmale,15,19,0.25\r\nmale,20,,0.5\r\n",
        "Sexo;Edad;Tasa\nHombres;15 a 19 años;0,25\nHombres;20 y más;0,5\n".encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.encode("utf-8-sig"),
    ],
)
def test_dialects_give_the_clean_table(tmp_path, data):
    (write_study(tmp_path / "other") / "participation.csv").write_bytes(data)
    clean = participation(write_study(tmp_path / "clean", participation=CLEAN))
    pd.testing.assert_frame_equal(participation(tmp_path / "other"), clean)


@pytest.mark.parametrize("suffix", ["xlsx", "parquet"])
def test_other_formats_give_the_clean_table(tmp_path, suffix):
    clean = write_study(tmp_path / "clean", participation=CLEAN)
    table, other = pd.read_csv(clean / "participation.csv"), write_study(tmp_path / "other")
    write = table.to_excel if suffix == "xlsx" else table.to_parquet
    write(other / f"participation.{suffix}", index=False)
    pd.testing.assert_frame_equal(participation(other), participation(clean))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("participation", "age,rate\n15-19,45\n", "row 2, column rate: the number is above 1"),
        ("participation", "age,rate\n15-19,\n", "row 2, column rate: the cell is blank"),
        ("participation", "age,rate\n15-19,n/a\n", "row 2, column rate: 'n/a' is not a number"),
        ("participation", "age,rate\n15-19,.1\n25-29,.2\n", "row 3.*ages 20 to 24 are missing"),
        ("participation", "age,rate\n15-19,.1\n18-29,.2\n", "row 3.*overlaps"),
        ("participation", "age,rate\n15,.1\n15,.2\n", "row 3: an earlier row has the same"),
        ("participation", "age,rat\n15,.1\n", "column rat: .*'rate'"),
        ("participation", "age,active,population\n15,5,4\n", "row 2, column active: more are"),
        ("participation", "age,rate\nyoung,.1\n", "row 2, column age: 'young' is not an age"),
        ("life_table", "age,lx\n0,100\n1,101\n2,50\n", "row 2, column lx: survivors rise"),
        ("life_table", "age,qx\n0,12\n1,1\n", "row 2, column qx: the number is above 1"),
        ("population", "age;population\n15;1.234\n", "row 2.*could have decimals or thousands"),
        ("transition_rates", "age,from_status,to_status,rate\n15,a,b,.1\n", "active_statuses"),
        ("population", "age,status,population\n15,active,5\n15,employed,4\n", "row 2.*count twice"),
        ("transition_counts", f"{SAMPLED},1.5\n", "row 2, column sample_size: this cannot"),
        ("transition_counts", f"{SAMPLED},0\n", "row 2, column sample_size: this cannot"),
        ("population", "sex,0-14,15+,total\nmale,5,5,15\n", "row 2, column total: the total is 15"),
        (
            "population",
            "sex,0-14,15-64,65 ymas!\nmale,5,5,5\n",
            "column 65 ymas!: the header is not",
        ),
        ("population", "sex,0-14,15+\nmale,5,many\n", "row 2, column 15\\+: 'many' is not"),
        ("mortality_ratios", "age,ratio\n15,0\n", "row 2, column ratio: the number is zero"),
        ("fertility", "age,rate\n15-19,74\n", "row 2, column rate: .*not per thousand"),
        ("fertility", "age,status,rate\n15-19,active,.1\n", "row 2.*only one status"),
        ("fertility", "age,scenario,rate\n15-19,low,.1\n", "row 2.*not among the scenarios"),
        ("migration", "to_region,net_migrants\nA,5\n", "row 2.*takes a rate or a probability"),
        ("migration", "immigrants,emigrants,net_migrants\n9,4,6\n", "row 2.*immigrants less"),
        ("regions", "region,parent\na,b\nb,a\n", "row 2.*among its own parents"),
        ("lifetable", "age,mx\n0+,.1\n", "Did you mean 'life_table.csv'"),
    ],
)
def test_a_fault_names_its_file_row_and_column(tmp_path, name, text, message):
    with pytest.raises(InputError, match=f"s/{name}.csv.*{message}"):
        read_study(write_study(tmp_path / "s", **{name: text}))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("link_month: [3]", "`link_month` is not a setting. Did you mean 'link_months'"),
        ("projection: {horizont: 2050}", "Did you mean 'horizon'"),
        ("projection: {scenarios: {a: {method: matrx}}}", "Did you mean 'matrix'"),
        (
            "projection: {scenarios: {a: {method: matrix, rates: x}}}",
            "matrix does not take `rates`",
        ),
        ("projection: {scenarios: {a: {method: matrix, stepp: 1}}}", "Did you mean 'step'"),
        ("projection: {life_expectancy: {2050: 800}}", "life_expectancy`: give values from 15"),
        ("projection: {entry_factor: [{ages: young, value: 1}]}", "'young' is not an age group"),
        ("age_groups: [20, 15]", "increasing ages"),
        ("estimator: best", "`estimator`.*not 'best'"),
        ("by: [region]\nby: []", "row 2.*given twice"),
        ("survey: lfs", "'lfs' is not built in"),
    ],
)
def test_a_wrong_setting_is_named(tmp_path, text, message):
    with pytest.raises(InputError, match=f"s/study.yml.*{message}"):
        read_study(write_study(tmp_path / "s", text))


def test_the_studies_folder_may_be_one_study(tmp_path):
    study = write_study(tmp_path / "s", participation=CLEAN)
    assert find_studies(tmp_path) == find_studies(study) == [study]
