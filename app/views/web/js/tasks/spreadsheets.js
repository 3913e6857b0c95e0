// Many designs at once. The page is not built from the schema, and keeps only the calculation in the address.

export const SPREADSHEET_TASKS = {
  spreadsheets: {
    group: "Spreadsheet",
    tab: "Check a spreadsheet",
    description: "Works one calculation on every row of a CSV or XLSX file. Columns of your own, such as a tag, pass through.",
    only: { operation: {} },
    example: { operation: "drives/check" },
  },
};
