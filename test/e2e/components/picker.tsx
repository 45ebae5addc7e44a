/** @jsxImportSource react */
import * as Popover from "@radix-ui/react-popover"
import { useDot, useStore } from "dotwire/react"
import { island } from "dotwire/react/island"
import { createContext, useContext, useEffect, useId, useState } from "react"

const Unit = createContext("")

function Amount() {
  return <output>{`${useStore("count")} ${useContext(Unit)}`}</output>
}

export const Picker = island(({ unit }: { unit: string }) => {
  const dot: any = useDot()
  const [isReady, setReady] = useState(false)
  useEffect(() => {
    setReady(true)
    return () => void dot.set("unmounted", true)
  }, [])

  return (
    <Unit value={unit}>
      <Popover.Root>
        <Popover.Trigger id={useId()} className={isReady ? "ready" : "waiting"}>
          <Amount />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content>
            <Amount />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </Unit>
  )
})
